// Node's timers are late by a millisecond or more, and by a whole tick of 15.6 ms on Windows. So a timer is set a
// little before each deadline, and the rest is waited out: by a short sleep where timers are fine, and by turning
// the event loop where they are coarse.

import { holdFineTimers } from '../native/fine-timers';
import { monotonicMs } from './monotonic';
import { TimerGauge } from './timer-gauge';

export type Cancel = () => void;

export interface Clock {
  /** Monotonic, and the same on every thread. */
  nowMs(): number;
  /** Calls back at a deadline, never before it and never inside this call. */
  at(deadlineMs: number, callback: () => void): Cancel;
  /** A cheaper timer for work that can be a tick late. It does not keep its thread alive. */
  after(this: void, delayMs: number, callback: () => void): Cancel;
  /** Says whether anything plays. Fine timers cost power, so they are held only then. */
  keepFine(isNeeded: boolean): void;
}

/** A fine timer is good to about a millisecond, so it is set this much early and the thread sleeps the rest. */
const SLEEP_MS = 1.5;
/** A coarse timer ends on Windows' tick of 15.6 ms, and may be rounded up at both ends. */
const COARSE_EARLY_MS = 18;
/** A far deadline joins the alarms only this long before, or the one timer would be set for it after every report. */
const NEAR_MS = 100;
/** Node takes a delay of more than 24 days for 1 ms, so a far deadline is waited for in stages. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

function after(delayMs: number, callback: () => void): Cancel {
  const timer = setTimeout(callback, delayMs).unref();
  return () => clearTimeout(timer);
}

/** The playback thread's clock. It blocks its thread for moments, so it must not run on the main one. */
export class PreciseClock implements Clock {
  /** By deadline. One timer serves them all, so that sleeping toward one can never pass an earlier one. */
  private alarms: { deadlineMs: number; callback: () => void }[] = [];
  private readonly gauge = new TimerGauge(monotonicMs, after);
  private disarm?: Cancel;
  private releaseFineTimers?: () => void;

  nowMs = monotonicMs;
  after = after;

  constructor() {
    this.gauge.measure();
  }

  at(deadlineMs: number, callback: () => void): Cancel {
    const leftMs = deadlineMs - monotonicMs();
    if (leftMs < 2 * NEAR_MS) return this.addAlarm(deadlineMs, callback);
    const delayMs = Math.min(leftMs - NEAR_MS, LONGEST_DELAY_MS);
    let cancel = after(delayMs, () => (cancel = this.at(deadlineMs, callback)));
    return () => cancel();
  }

  keepFine(isNeeded: boolean): void {
    if (isNeeded) {
      this.releaseFineTimers ??= holdFineTimers();
    } else {
      this.releaseFineTimers?.();
      this.releaseFineTimers = undefined;
    }
  }

  private addAlarm(deadlineMs: number, callback: () => void): Cancel {
    const alarm = { deadlineMs, callback };
    this.alarms.push(alarm);
    this.alarms.sort((first, second) => first.deadlineMs - second.deadlineMs);
    if (this.alarms[0] === alarm) this.arm();
    return () => {
      this.alarms = this.alarms.filter((other) => other !== alarm);
    };
  }

  private arm(): void {
    this.disarm?.();
    if (this.alarms.length === 0) return;
    const { gauge } = this;
    const earlyMs = gauge.isCoarse ? COARSE_EARLY_MS : SLEEP_MS;
    const nowMs = monotonicMs();
    const delayMs = Math.floor(this.alarms[0].deadlineMs - nowMs - earlyMs);
    if (delayMs >= 1) {
      this.disarm = after(delayMs, () => {
        gauge.note(monotonicMs() - nowMs - delayMs);
        this.ring();
      });
    } else {
      const immediate = setImmediate(() => this.ring());
      this.disarm = () => clearImmediate(immediate);
    }
  }

  /** A sleep is as coarse as a timer. Where that is too coarse, the event loop turns until the deadline instead. */
  private ring(): void {
    const deadlineMs = this.alarms.at(0)?.deadlineMs ?? Infinity;
    const leftMs = deadlineMs - monotonicMs();
    if (this.gauge.isCoarse) this.gauge.recheck();
    else if (leftMs > 0 && leftMs < SLEEP_MS + 1) Atomics.wait(neverSignalled, 0, 0, leftMs);
    const dueMs = monotonicMs();
    try {
      while (this.alarms.length > 0 && this.alarms[0].deadlineMs <= dueMs) this.alarms.shift()?.callback();
    } finally {
      // Even after a callback that throws, the stops must go out.
      this.arm();
    }
  }
}
