import { Worker, type WorkerOptions } from 'node:worker_threads';
import { type BirpcReturn, createBirpc } from 'birpc';
import { t } from '../../common/language/translate';

/** What a worker may call on the thread that started it. */
export interface Parent<News> {
  hear(news: News): void;
}

/** Workers are built beside every entry point and shared chunk. The host's flags, such as a loader, are not meant for them. */
export function startWorker(
  name: 'playback' | 'library' | 'sound' | 'motion',
  options: WorkerOptions = {},
): Worker {
  return new Worker(new URL(`${name}-worker.js`, import.meta.url), { ...options, execArgv: [] });
}

/** An object on a thread of its own, for work that would freeze the window if the main thread did it. */
export class ServiceThread<Service extends object, News> {
  private readonly rpc: BirpcReturn<Service, Parent<News>>;
  private failure?: Error;

  constructor(
    private readonly worker: Worker,
    hear: (news: News) => void,
  ) {
    this.rpc = createBirpc<Service, Parent<News>>(
      { hear },
      {
        post: (message) => worker.postMessage(message),
        on: (listener) => worker.on('message', listener),
        // An import or a long sound takes as long as it takes.
        timeout: -1,
      },
    );
    worker.on('error', (error) =>
      this.end(t`A background task failed (${error.message}). Start Haptic Lab again.`),
    );
  }

  get isRunning(): boolean {
    return this.failure === undefined;
  }

  /** The object's methods, each of which gives a promise. */
  get service(): BirpcReturn<Service, Parent<News>> {
    if (this.failure) throw this.failure;
    return this.rpc;
  }

  /** Stops it at once. Calls under way, and later ones, fail with the reason. */
  end(reason = t`It was cancelled.`): void {
    this.failure = new Error(reason);
    void this.worker.terminate();
    this.rpc.$close(this.failure);
  }
}
