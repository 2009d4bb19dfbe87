// A pad stamps its samples with a clock of its own, and its reports reach us late by a varying time. A report
// cannot arrive before it was sent, so the quickest ones tie the two clocks. From there the pad's clock gives the
// spacing.

import type { MotionSample } from '../../common/motion/samples';
import { clamp, lerp } from '../../common/numbers';
import type { MotionReport } from '../backends/hid/motion-reports';

/** The pad's clock is let run this much fast, so that arrivals keep pulling it back whichever way it drifts. */
const DRIFT = 1.0005;
/** No report is thought to have been under way for longer. This bounds the harm of a clock that is wrong. */
const LONGEST_TRIP_MS = 300;
const SWITCH_PERIOD_MS = { least: 7, usual: 15, most: 20 };

/** Places samples on our clock. */
export class SampleClock {
  private last?: { timeMs: number; padMs: number };
  private periodMs = SWITCH_PERIOD_MS.usual;

  place({ samples, clock }: MotionReport, arrivalMs: number): MotionSample[] {
    const timeMs = clock ? this.byPadClock(clock, arrivalMs) : this.byArrival(arrivalMs);
    this.last = { timeMs, padMs: clock?.timeMs ?? 0 };
    const spacingMs = this.periodMs / samples.length;
    return samples.map((sample, index) => ({
      ...sample,
      timeMs: timeMs - (samples.length - 1 - index) * spacingMs,
    }));
  }

  private byPadClock(
    { timeMs: padMs, wrapMs }: NonNullable<MotionReport['clock']>,
    arrivalMs: number,
  ): number {
    const { last } = this;
    if (!last || padMs === last.padMs) return arrivalMs;
    const sinceMs = (padMs - last.padMs + wrapMs) % wrapMs;
    return clamp(last.timeMs + sinceMs * DRIFT, arrivalMs - LONGEST_TRIP_MS, arrivalMs);
  }

  private byArrival(arrivalMs: number): number {
    const sinceMs = arrivalMs - (this.last?.timeMs ?? arrivalMs - this.periodMs);
    this.periodMs = lerp(this.periodMs, clamp(sinceMs, SWITCH_PERIOD_MS.least, SWITCH_PERIOD_MS.most), 0.05);
    return arrivalMs;
  }
}
