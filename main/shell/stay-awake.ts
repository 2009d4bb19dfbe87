import { powerSaveBlocker } from 'electron';
import type { Engine } from '../engine/engine';

/** macOS slows the timers of an app that is hidden and silent, which would make a loop stutter and its stop late. */
export function stayAwakeWhilePlaying(engine: Engine): void {
  let blockerId: number | undefined;
  engine.on('busy', (isBusy) => {
    if (blockerId !== undefined) powerSaveBlocker.stop(blockerId);
    blockerId = isBusy ? powerSaveBlocker.start('prevent-app-suspension') : undefined;
  });
}
