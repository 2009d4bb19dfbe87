/** Does the work inside the call, and delivers its outcome afterwards, by callback or else by promise. */
export function deliver<T>(
  callback: unknown,
  work: () => T,
  onFailure?: (error: unknown) => void,
): Promise<T> | undefined {
  const outcome = new Promise<T>((resolve) => {
    try {
      resolve(work());
    } catch (error) {
      onFailure?.(error);
      throw error;
    }
  });
  if (typeof callback !== 'function') return outcome;
  // From a tick of its own, an exception in the callback is uncaught, not a rejection that nobody holds.
  outcome.then(
    (value) => process.nextTick(callback, undefined, value),
    (error: unknown) => process.nextTick(callback, error),
  );
  return undefined;
}
