import { Worker } from 'node:worker_threads';
import type { Envelope } from '../../common/ipc/wire';
import type { LibraryPlace } from './library';
import type { LibraryNews, LiveLibrary } from './live-library';

export interface LibraryCall {
  id: number;
  method: keyof LiveLibrary;
  input: unknown[];
}

export type LibraryMessage = LibraryNews | ({ id: number } & Envelope);

/** Built beside every entry point and shared chunk. */
const WORKER_FILE = 'library-worker.js';

/** Runs the library on a thread of its own, since a long scan or import on the main one would freeze the window. */
export class LibraryThread {
  private readonly worker: Worker;
  private readonly waiting = new Map<number, (envelope: Envelope) => void>();
  private calls = 0;

  constructor(place: LibraryPlace, onNews: (news: LibraryNews) => void) {
    this.worker = new Worker(new URL(WORKER_FILE, import.meta.url), { workerData: place, execArgv: [] });
    this.worker.on('message', (message: LibraryMessage) => {
      if (!('id' in message)) return onNews(message);
      this.waiting.get(message.id)?.(message);
      this.waiting.delete(message.id);
    });
  }

  call<Method extends keyof LiveLibrary>(
    method: Method,
    ...input: Parameters<LiveLibrary[Method]>
  ): Promise<Awaited<ReturnType<LiveLibrary[Method]>>> {
    const call: LibraryCall = { id: this.calls++, method, input };
    this.worker.postMessage(call);
    return new Promise((resolve, reject) => {
      this.waiting.set(call.id, (envelope) =>
        'error' in envelope
          ? reject(new Error(envelope.error))
          : resolve(envelope.value as Awaited<ReturnType<LiveLibrary[Method]>>),
      );
    });
  }
}
