let last: Promise<unknown> = Promise.resolve();

/** Saving, reloading and closing wait for each other, so that none acts on what another is about to change. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = last.then(work);
  last = result.catch(() => undefined);
  return result;
}
