import { messageOf } from '../../common/text';
import { JOBS, type Jobs } from './jobs';

addEventListener('message', ({ data }: MessageEvent<{ name: keyof Jobs; input: unknown[] }>) => {
  const job = JOBS[data.name] as (...input: unknown[]) => unknown;
  new Promise((resolve) => resolve(job(...data.input))).then(
    (value) => postMessage({ value }),
    (error: unknown) => postMessage({ error: messageOf(error) }),
  );
});
