import type { DeviceProfile } from '../../common/device';
import { firstIndexWhere } from '../../common/numbers';
import type { Level } from '../../common/playback/levels';
import type { Progress } from '../../common/playback/progress';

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
  /** Told from which time on the trace has changed. */
  onChange?: (fromMs: number) => void;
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
    const changedFromMs = this.endMs;
    for (const report of sent) {
      this.enterPass(report.pass);
      this.points.push(report);
      this.mergedAtMs.push(...report.mergedAtMs);
    }
    this.enterPass(pass);
    this.endMs = positionMs;
    this.onChange?.(Math.min(changedFromMs, sent.at(0)?.positionMs ?? Infinity));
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
    this.onChange?.(0);
  }
}
