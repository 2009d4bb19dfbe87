import { setImmediate as nextTurn } from 'node:timers/promises';
import type { WorkProgress } from '../../common/library/preset';

export interface WorkOptions {
  onProgress?: (progress: WorkProgress) => void;
  signal?: AbortSignal;
}

/** Yields each item of a list that may grow meanwhile, with progress, and with a turn in which to be cancelled. */
export async function* workThrough<T>(items: T[], { onProgress, signal }: WorkOptions): AsyncGenerator<T> {
  for (let done = 0; done < items.length && !signal?.aborted; done++) {
    onProgress?.({ done, total: items.length });
    yield items[done];
    await nextTurn();
  }
}
