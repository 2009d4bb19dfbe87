import { areSameLevels } from '../../../common/playback/levels';
import type { SentReport } from '../../../common/playback/progress';
import type { Voice } from '../../../common/playback/voice';
import type { Part } from '../../backends/backend';

const SAMPLE_MS = 2;

/** Reads a part as its time passes, so that the chart can draw it as it draws a pad's reports. */
export class PartTrace {
  private last?: SentReport;

  constructor(
    private readonly voice: Voice,
    private readonly part: Part,
    private nextMs: number,
  ) {}

  /** The changes since the last call. */
  readUntil(timeMs: number): SentReport[] {
    const { passes, startMs } = this.voice;
    const untilMs = Math.min(timeMs, startMs + passes.durationMs);
    const changes: SentReport[] = [];
    for (; this.nextMs <= untilMs; this.nextMs += SAMPLE_MS) {
      const levels = this.part.levelsAt(this.nextMs);
      const position = passes.positionAt(this.nextMs - startMs);
      if (this.last?.pass === position.pass && areSameLevels(this.last.levels, levels)) continue;
      this.last = { ...position, levels, mergedAtMs: [] };
      changes.push(this.last);
    }
    return changes;
  }
}
