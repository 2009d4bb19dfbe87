import { Worker, type WorkerOptions } from 'node:worker_threads';
import type { Envelope } from '../../common/ipc/wire';

export interface ThreadCall {
  id: number;
  method: string;
  input: unknown[];
}

export type ThreadMessage = { news: unknown } | ({ id: number } & Envelope);

type InputOf<Method> = Method extends (...input: infer Input) => unknown ? Input : never;
type ResultOf<Method> = Method extends (...input: never[]) => infer Result ? Awaited<Result> : never;

/** Workers are built beside every entry point and shared chunk. The host's flags, such as a loader, are not meant for them. */
export function startWorker(name: 'playback' | 'library' | 'sound', options: WorkerOptions = {}): Worker {
  return new Worker(new URL(`${name}-worker.js`, import.meta.url), { ...options, execArgv: [] });
}

/** An object on a thread of its own, for work that would freeze the window if the main thread did it. */
export class ServiceThread<Service, News> {
  private readonly waiting = new Map<number, (envelope: Envelope) => void>();
  private calls = 0;
  private failure?: string;

  constructor(
    private readonly worker: Worker,
    onNews: (news: News) => void,
  ) {
    worker.on('message', (message: ThreadMessage) => {
      if ('news' in message) return onNews(message.news as News);
      this.waiting.get(message.id)?.(message);
      this.waiting.delete(message.id);
    });
    worker.on('error', (error) =>
      this.end(`A background task failed (${error.message}). Start Haptic Lab again.`),
    );
  }

  call<Name extends keyof Service & string>(
    method: Name,
    ...input: InputOf<Service[Name]>
  ): Promise<ResultOf<Service[Name]>> {
    if (this.failure) return Promise.reject(new Error(this.failure));
    const call: ThreadCall = { id: this.calls++, method, input };
    this.worker.postMessage(call);
    return new Promise((resolve, reject) => {
      this.waiting.set(call.id, (envelope) =>
        'error' in envelope
          ? reject(new Error(envelope.error))
          : resolve(envelope.value as ResultOf<Service[Name]>),
      );
    });
  }

  /** Stops it at once. Calls under way fail with the reason. */
  end(reason = 'It was cancelled.'): void {
    this.failure = reason;
    void this.worker.terminate();
    for (const answer of this.waiting.values()) answer({ error: reason });
    this.waiting.clear();
  }
}
