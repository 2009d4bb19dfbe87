import type { MessagePort } from 'node:worker_threads';

/** Slots of the shared array on which the main thread can wait without its event loop. */
export const Milestone = { listed: 0, closed: 1, ended: 2 } as const;

export interface ThreadOptions {
  scanPeriodMs?: number;
  hasWindow?: boolean;
  /** From the start, so that they are in the first list. */
  findsPhones?: boolean;
}

export interface ThreadData extends ThreadOptions {
  port: MessagePort;
  milestones: Int32Array;
}
