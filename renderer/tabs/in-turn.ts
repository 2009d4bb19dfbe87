import { newQueue } from '../../common/queue';

/** Saving, reloading and closing wait for each other, so that none acts on what another is about to change. */
export const inTurn = newQueue();
