export type Queue = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** What it returns runs one piece of work at a time, in order, whether or not the last one failed. */
export function newQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => undefined);
    return result;
  };
}
