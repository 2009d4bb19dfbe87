import type { Envelope } from '../../common/ipc/wire';
import type { Jobs } from './jobs';

type Result<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** Runs one job at a time on a worker. A job that is cancelled, or overtaken by a newer one, gives undefined. */
export class JobRunner {
  private worker?: Worker;
  private abandon?: () => void;

  run<Name extends keyof Jobs>(
    name: Name,
    ...input: Parameters<Jobs[Name]>
  ): Promise<Result<Name> | undefined> {
    this.cancel();
    const worker = (this.worker ??= new Worker(new URL('./entry.ts', import.meta.url), { type: 'module' }));
    return new Promise((resolve, reject) => {
      this.abandon = () => resolve(undefined);
      worker.onerror = ({ message }) => reject(new Error(message));
      worker.onmessage = ({ data }: MessageEvent<Envelope>) => {
        this.abandon = undefined;
        if ('error' in data) reject(new Error(data.error));
        else resolve(data.value as Result<Name>);
      };
      worker.postMessage({ name, input });
    });
  }

  cancel(): void {
    if (this.abandon) this.dispose();
  }

  dispose(): void {
    this.worker?.terminate();
    this.abandon?.();
    this.worker = this.abandon = undefined;
  }
}
