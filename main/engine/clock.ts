export type Cancel = () => void;

export interface Clock {
  /** Monotonic, and the same on every thread. */
  nowMs(): number;
  /** Calls back at a deadline, never before it and never inside this call. */
  at(deadlineMs: number, callback: () => void): Cancel;
  /** A cheaper timer for work that can be a few ms late. */
  after(delayMs: number, callback: () => void): Cancel;
}

/** `setTimeout` is good to about a millisecond, so it is set this much early and the thread sleeps the rest. */
const SLEEP_MS = 1.5;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

function monotonicMs(): number {
  return Number(process.hrtime.bigint()) / 1e6;
}

/** The playback thread's clock. It blocks its thread for moments, so it must not run on the main one. */
export class PreciseClock implements Clock {
  /** By deadline. One timer serves them all, so that sleeping toward one can never pass an earlier one. */
  private alarms: { deadlineMs: number; callback: () => void }[] = [];
  private disarm?: Cancel;

  nowMs = monotonicMs;

  at(deadlineMs: number, callback: () => void): Cancel {
    const alarm = { deadlineMs, callback };
    this.alarms.push(alarm);
    this.alarms.sort((first, second) => first.deadlineMs - second.deadlineMs);
    if (this.alarms[0] === alarm) this.arm();
    return () => {
      this.alarms = this.alarms.filter((other) => other !== alarm);
    };
  }

  after(delayMs: number, callback: () => void): Cancel {
    const timer = setTimeout(callback, delayMs);
    return () => clearTimeout(timer);
  }

  private arm(): void {
    this.disarm?.();
    if (this.alarms.length === 0) return;
    const delayMs = Math.floor(this.alarms[0].deadlineMs - monotonicMs() - SLEEP_MS);
    if (delayMs >= 1) {
      this.disarm = this.after(delayMs, () => this.ring());
    } else {
      const immediate = setImmediate(() => this.ring());
      this.disarm = () => clearImmediate(immediate);
    }
  }

  private ring(): void {
    const deadlineMs = this.alarms.at(0)?.deadlineMs ?? Infinity;
    const leftMs = deadlineMs - monotonicMs();
    if (leftMs > 0 && leftMs < SLEEP_MS + 1) Atomics.wait(neverSignalled, 0, 0, leftMs);
    const dueMs = monotonicMs();
    while (this.alarms.length > 0 && this.alarms[0].deadlineMs <= dueMs) this.alarms.shift()?.callback();
    this.arm();
  }
}
