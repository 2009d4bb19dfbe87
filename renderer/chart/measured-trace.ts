import type { TimeRange } from '../../common/effect/outline';
import type { ShakeReading } from '../../common/motion/shake-meter';
import { firstIndexWhere } from '../../common/numbers';
import type { PlayBarClock } from '../../common/playback/play-bar';
import { Passes } from '../../common/playback/program';
import { ALL_TIME } from '../play-bar/sent-trace';

/** A motor is followed this long past the effect's end, while it coasts. */
const COASTING_MS = 300;
/** Readings further apart than this are not joined. */
const HOLE_MS = 20;

export interface MeasuredPoint {
  positionMs: number;
  /** Absent in a hole. */
  shakeG?: number;
}

interface Take {
  startEpochMs: number;
  endEpochMs: number;
  passes: Passes;
  pass: number;
}

/** What the pad's sensor felt during the current pass. It grows every frame, so it is not reactive. */
export class MeasuredTrace {
  points: MeasuredPoint[] = [];
  onChange?: (changed: TimeRange) => void;
  private take?: Take;

  clear(): void {
    this.take = undefined;
    this.cutAt(0);
  }

  begin({ startEpochMs, lengthMs, options }: PlayBarClock): void {
    const passes = new Passes(lengthMs, options);
    this.take = { startEpochMs, endEpochMs: startEpochMs + passes.durationMs + COASTING_MS, passes, pass: 0 };
    this.cutAt(options.fromMs ?? 0);
  }

  interrupt(epochMs: number): void {
    if (this.take) this.take.endEpochMs = Math.min(this.take.endEpochMs, epochMs);
  }

  extend(readings: ShakeReading[]): void {
    const { take } = this;
    if (!take) return;
    const taken = readings.filter(({ timeMs }) => timeMs >= take.startEpochMs && timeMs <= take.endEpochMs);
    if (taken.length === 0) return;
    const fromMs = this.lastMs;
    for (const { timeMs, shakeG } of taken) {
      const elapsedMs = timeMs - take.startEpochMs;
      const [pass] = take.passes.between(elapsedMs, elapsedMs);
      if (pass.index > take.pass) this.cutAt(0);
      take.pass = pass.index;
      // Not held to the pass's end, so that the coasting shows.
      const positionMs = pass.fromMs + elapsedMs - pass.startMs;
      if (positionMs > this.lastMs + HOLE_MS) this.points.push({ positionMs });
      this.points.push({ positionMs, shakeG });
    }
    this.onChange?.({ fromMs: fromMs > this.lastMs ? 0 : fromMs, toMs: this.lastMs });
  }

  private get lastMs(): number {
    return this.points.at(-1)?.positionMs ?? 0;
  }

  private cutAt(positionMs: number): void {
    if (this.points.length === 0) return;
    this.points.length = firstIndexWhere(this.points, (point) => point.positionMs >= positionMs);
    this.onChange?.(ALL_TIME);
  }
}
