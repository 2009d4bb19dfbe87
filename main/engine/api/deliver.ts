/**
 * Does the work inside the call, and delivers its outcome by callback or else by promise. As on a phone, that comes on a
 * later turn of the event loop, so that a loop of awaited calls leaves room for timers and for Ctrl+C.
 */
export function deliver<T>(
  callback: unknown,
  work: () => T,
  onFailure?: (error: unknown) => void,
): Promise<T> | undefined {
  const outcome = new Promise<T>((resolve, reject) => {
    try {
      setImmediate(resolve, work());
    } catch (error) {
      onFailure?.(error);
      setImmediate(reject, error);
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
