type Timer = (delayMs: number, callback: () => void) => () => void;

const systemTimer: Timer = (delayMs, callback) => {
  const timer = setTimeout(callback, delayMs);
  return () => clearTimeout(timer);
};

/** Whether the work succeeds or fails in time. It goes on either way, since a call into a driver cannot be cancelled. */
export function endsWithin(
  work: Promise<unknown>,
  patienceMs: number,
  after = systemTimer,
): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = after(patienceMs, () => resolve(false));
    const onEnd = (): void => {
      cancel();
      resolve(true);
    };
    work.then(onEnd, onEnd);
  });
}
