// A sensor's samples swing with each turn of the motor, and the strength is how far they swing. So each reading is
// the RMS of a short window that is centred on it. A window in which reports were lost gives no figure.

import { longestGapMs, type MotionSample, samplesBetween, shakeG } from './samples';

const WINDOW_MS = 40;
const STEP_MS = 5;

export interface ShakeReading {
  timeMs: number;
  /** Absent where reports were lost. */
  shakeG?: number;
}

export class ShakeMeter {
  private samples: MotionSample[] = [];
  private nextMs = -Infinity;

  /** The readings whose windows these samples complete. */
  add(samples: MotionSample[]): ShakeReading[] {
    if (samples.length === 0) return [];
    this.samples = [
      ...this.samples.filter(({ timeMs }) => timeMs >= this.nextMs - WINDOW_MS / 2),
      ...samples,
    ];
    this.nextMs = Math.max(this.nextMs, this.samples[0].timeMs + WINDOW_MS / 2 - STEP_MS);
    const readings: ShakeReading[] = [];
    for (; this.nextMs + WINDOW_MS / 2 <= samples[samples.length - 1].timeMs; this.nextMs += STEP_MS) {
      const fromMs = this.nextMs - WINDOW_MS / 2;
      const toMs = this.nextMs + WINDOW_MS / 2;
      const isWhole = longestGapMs(this.samples, fromMs, toMs) < 0.6 * WINDOW_MS;
      readings.push({
        timeMs: this.nextMs,
        shakeG: isWhole ? shakeG(samplesBetween(this.samples, fromMs, toMs)) : undefined,
      });
    }
    return readings;
  }
}
