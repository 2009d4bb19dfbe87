import { Signal } from '../../../common/effect/signal';
import { roundTo } from '../../../common/numbers';
import { type Step, writtenLevels } from '../../../common/playback/pacing';
import { Passes } from '../../../common/playback/program';
import type { RunFigures, SentReport } from '../../../common/playback/progress';
import { gainOf, type Voice } from '../../../common/playback/voice';
import type { Part } from '../../backends/backend';
import type { Cancel, Clock } from '../clock';
import { PartTrace } from './part-trace';
import type { Message, PlayCommand } from './protocol';

const PROGRESS_PERIOD_MS = 16;

/** A run on the playback thread: it keeps the time, and tells the engine what was sent. */
export class RunTracker {
  /** One for each target. They have no start time until every device is open. */
  readonly voices: Voice[];
  private readonly passes: Passes;
  private readonly sounding: Set<Voice>;
  private readonly figures: RunFigures = {
    reportsSent: 0,
    partsSent: 0,
    worstLatenessMs: 0,
    transientsMerged: 0,
  };
  private sent: SentReport[] = [];
  private partTrace?: PartTrace;
  private startMs = Infinity;
  private hasEnded = false;
  private cancelEnd?: Cancel;
  private cancelProgress?: Cancel;

  constructor(
    private readonly command: PlayCommand,
    private readonly clock: Clock,
    private readonly post: (message: Message) => void,
  ) {
    const { program, targets } = command;
    const signal = new Signal(program.effect);
    const passes = new Passes(signal.lengthMs, program);
    this.passes = passes;
    this.voices = targets.map(({ motors, trim, isSwapped, models }) => ({
      signal,
      passes,
      startMs: Infinity,
      gain: gainOf(program, trim),
      motors,
      isSwapped,
      models,
    }));
    this.sounding = new Set(this.voices);
  }

  /** `play` sends the first reports, and so comes before the timers, which can wait. */
  start(startMs: number, play: () => void): void {
    if (this.sounding.size === 0) return;
    this.startMs = startMs;
    for (const voice of this.voices) voice.startMs = startMs;
    play();
    if (this.hasEnded) return;
    this.post({
      type: 'started',
      id: this.command.id,
      startMs,
      startEpochMs: Date.now() + startMs - this.clock.nowMs(),
    });
    const endMs = startMs + this.passes.durationMs;
    if (endMs < Infinity) this.cancelEnd = this.clock.at(endMs, () => this.end());
    if (this.command.isWatched) this.keepReporting();
  }

  record(voice: Voice, step: Step, sentAtMs: number): void {
    const { figures } = this;
    const merged = step.merged.filter((cue) => cue.voice === voice);
    figures.reportsSent++;
    this.recordLateness(sentAtMs - step.timeMs);
    figures.transientsMerged += merged.length;
    if (!this.command.isWatched || voice !== this.voices[0]) return;
    const mergedAtMs = merged.map((cue) => cue.event.startMs);
    this.sent.push({
      ...this.passes.positionAt(sentAtMs - this.startMs),
      levels: writtenLevels(step),
      mergedAtMs,
    });
  }

  recordPart(voice: Voice, part: Part, fromMs: number, latenessMs: number): void {
    this.figures.reportsSent++;
    this.figures.partsSent++;
    this.recordLateness(latenessMs);
    if (!this.command.isWatched || voice !== this.voices[0]) return;
    this.traceUntil(fromMs);
    this.partTrace = new PartTrace(voice, part, fromMs);
  }

  recordLateness(latenessMs: number): void {
    this.figures.worstLatenessMs = Math.max(this.figures.worstLatenessMs, roundTo(latenessMs, 2));
  }

  /** A voice has left its device: done, stopped, replaced, or with the reason why the device failed. */
  retire(voice: Voice, failure?: string): void {
    if (voice === this.voices[0]) {
      this.traceUntil(this.clock.nowMs());
      this.partTrace = undefined;
    }
    const wasSounding = this.sounding.delete(voice);
    if (!wasSounding || this.sounding.size > 0) return;
    if (this.sent.length > 0) this.report();
    this.end(failure);
    this.post({ type: 'figures', id: this.command.id, figures: this.figures });
  }

  private end(failure?: string): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.cancelEnd?.();
    this.cancelProgress?.();
    this.post({ type: 'ended', id: this.command.id, failure });
  }

  private keepReporting(): void {
    this.report();
    this.cancelProgress = this.clock.after(PROGRESS_PERIOD_MS, () => this.keepReporting());
  }

  private traceUntil(timeMs: number): void {
    if (this.partTrace) this.sent = this.sent.concat(this.partTrace.readUntil(timeMs));
  }

  private report(): void {
    const nowMs = this.clock.nowMs();
    this.traceUntil(nowMs);
    const position = this.passes.positionAt(nowMs - this.startMs);
    this.post({ type: 'progress', id: this.command.id, ...position, sent: this.sent });
    this.sent = [];
  }
}
