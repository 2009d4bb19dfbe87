import { type BirpcReturn, createBirpc } from 'birpc';
import { currentLanguage } from '../../common/language/translate';
import type { Jobs } from './jobs';

type Result<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

interface JobWorker {
  thread: Worker;
  jobs: BirpcReturn<Jobs>;
}

function startJobWorker(): JobWorker {
  const thread = new Worker(new URL('./entry.ts', import.meta.url), {
    type: 'module',
    name: currentLanguage(),
  });
  const jobs = createBirpc<Jobs>(
    {},
    {
      post: (message) => thread.postMessage(message),
      on: (listener) => thread.addEventListener('message', ({ data }) => listener(data)),
      timeout: -1,
    },
  );
  thread.onerror = ({ message }) => jobs.$rejectPendingCalls(({ reject }) => reject(new Error(message)));
  return { thread, jobs };
}

/** Runs one job at a time on a worker. A job that is cancelled, or overtaken by a newer one, gives undefined. */
export class JobRunner {
  private worker?: JobWorker;
  private isBusy = false;

  async run<Name extends keyof Jobs>(
    name: Name,
    ...input: Parameters<Jobs[Name]>
  ): Promise<Result<Name> | undefined> {
    this.cancel();
    this.worker ??= startJobWorker();
    const { worker } = this;
    const job = worker.jobs[name] as (...input: unknown[]) => Promise<unknown>;
    this.isBusy = true;
    try {
      return (await job(...input)) as Result<Name>;
    } catch (error) {
      if (worker.jobs.$closed) return undefined;
      throw error;
    } finally {
      if (this.worker === worker) this.isBusy = false;
    }
  }

  cancel(): void {
    if (this.isBusy) this.dispose();
  }

  dispose(): void {
    this.worker?.thread.terminate();
    this.worker?.jobs.$close();
    this.worker = undefined;
    this.isBusy = false;
  }
}
