import type { DeviceProfile } from '../../common/device';
import type { TimeRange } from '../../common/effect/outline';
import { firstIndexWhere } from '../../common/numbers';
import type { Level } from '../../common/playback/levels';
import type { Progress } from '../../common/playback/progress';

export const ALL_TIME: TimeRange = { fromMs: -Infinity, toMs: Infinity };

export interface TracePoint {
  positionMs: number;
  /** Absent over a stretch that a seek skipped. */
  levels?: Level[];
}

/** What the device was sent during the current pass. It grows every frame, so it is not reactive. */
export class SentTrace {
  profile?: DeviceProfile;
  points: TracePoint[] = [];
  mergedAtMs: number[] = [];
  endMs = 0;
  onChange?: (changed: TimeRange) => void;
  private pass = 0;

  clear(): void {
    this.profile = undefined;
    this.cutAt(0);
  }

  resume(profile: DeviceProfile, pass: number, positionMs: number): void {
    const isSameRun = pass === this.pass && JSON.stringify(profile) === JSON.stringify(this.profile);
    this.profile = profile;
    this.pass = pass;
    if (!isSameRun) this.cutAt(0);
    if (positionMs <= this.endMs) this.cutAt(positionMs);
    else this.points.push({ positionMs: this.endMs });
  }

  extend({ pass, positionMs, sent }: Progress): void {
    if (!this.profile) return;
    const changedFromMs = pass > this.pass ? 0 : this.endMs;
    for (const report of sent) {
      this.enterPass(report.pass);
      this.points.push(report);
      this.mergedAtMs.push(...report.mergedAtMs);
    }
    this.enterPass(pass);
    this.endMs = positionMs;
    this.onChange?.({
      fromMs: Math.min(changedFromMs, sent.at(0)?.positionMs ?? Infinity),
      toMs: positionMs,
    });
  }

  private enterPass(pass: number): void {
    if (pass <= this.pass) return;
    this.pass = pass;
    this.cutAt(0);
  }

  private cutAt(positionMs: number): void {
    this.points.length = firstIndexWhere(this.points, (point) => point.positionMs >= positionMs);
    this.mergedAtMs = this.mergedAtMs.filter((timeMs) => timeMs < positionMs);
    this.endMs = positionMs;
    this.onChange?.(ALL_TIME);
  }
}
