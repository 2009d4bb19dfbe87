// A device takes one report in each gap, and holds its level until the next. This chooses the reports, one at a
// time, by looking a little way ahead. A report is due at a cue's start or end, at a change that can be felt, or
// before the device would stop by itself. It moves aside for a moment of a higher rank within its gap. It carries
// the median level of the time that it holds, raised to any peak that would fall between two reports.

import type { DeviceProfile } from '../device';
import { correctedCuesBetween } from './corrected-cues';
import { type Drive, drivesFor } from './correction';
import {
  areSameLevels,
  isSilent,
  isUnderWay,
  largestChange,
  type Level,
  levelsAt,
  OFF,
  reachesMotor,
} from './levels';
import { type Moment, momentsBetween, Rank } from './moments';
import type { Cue, Voice } from './voice';

/** One report to a device. */
export interface Step {
  timeMs: number;
  /** When its write began, once it has been made. `timeMs` is then when that ended. */
  sentAtMs?: number;
  levels: Level[];
  /** Every short peak before this time has been carried, by this step or an earlier one. */
  carriedUntilMs: number;
  /** The transients that this step carries, and those of them that cannot be told from the one before. */
  transients: Cue[];
  merged: Cue[];
  /** True for the first of the two stops that follow any motion. */
  needsRepeat: boolean;
  /** What corrected motors are told, so that they come to `levels`. */
  drives?: (Drive | undefined)[];
}

export function writtenLevels({ levels, drives }: Step): Level[] {
  if (!drives) return levels;
  return levels.map((level, motor) => ({ ...level, amplitude: drives[motor]?.level ?? level.amplitude }));
}

/** How far ahead one call looks. Steps are made as they are needed, so length costs nothing up front. */
export const HORIZON_MS = 120;
/** How often a slope is probed for a change. */
const PROBE_MS = 6;
/** A change below what a hand can tell apart waits until the last report is this old, which saves a third of them. */
const GENTLE_PERIOD_MS = 16;
const GENTLE_CHANGE = 0.1;
/** Added to a device's gap, so that jitter in one write does not hold up the next. */
export const GAP_MARGIN_MS = 0.5;
/** Resends are early by this share, so that a late timer is still in time. */
const RESEND_SHARE = 0.9;
/** A peak that a stall has left this far behind is dropped: playing it now would be a wrong rhythm. */
const STALE_PEAK_MS = 40;

export function restingStep({ motors }: DeviceProfile): Step {
  const levels = motors.map(() => OFF);
  return {
    timeMs: -Infinity,
    levels,
    carriedUntilMs: -Infinity,
    transients: [],
    merged: [],
    needsRepeat: false,
  };
}

const stronger = (first: Level, second: Level): Level =>
  second.amplitude > first.amplitude ? second : first;
const weaker = (first: Level, second: Level): Level => (second.amplitude > first.amplitude ? first : second);

function medianOf(early: Level, middle: Level, late: Level): Level {
  return stronger(weaker(early, late), weaker(stronger(early, late), middle));
}

const totalOf = (levels: Level[]): number => levels.reduce((sum, level) => sum + level.amplitude, 0);

/** The stretch of signal after one step, and the choice of the next step within it. */
class Outlook {
  private readonly gapMs: number;
  private readonly earliestMs: number;
  private readonly latestMs: number;
  private readonly resendAtMs: number;
  private readonly isSettling: boolean;
  private readonly cues: Cue[] = [];
  private readonly moments: Moment[];
  /** The short peaks that no step has carried yet. */
  private readonly peaks: Moment[];

  constructor(
    voices: readonly Voice[],
    private readonly profile: DeviceProfile,
    private readonly last: Step,
    nowMs: number,
    horizonMs: number,
  ) {
    this.gapMs = profile.gapMs + GAP_MARGIN_MS;
    this.isSettling = last.drives?.some((drive) => drive?.isSettling) ?? false;
    this.earliestMs = Math.max(nowMs, last.timeMs + this.gapMs);
    // The next write will take as long as the last, so the period counts from start to start.
    const resendAtMs = (last.sentAtMs ?? last.timeMs) + profile.resendMs * RESEND_SHARE;
    this.resendAtMs = isSilent(last.levels) ? Infinity : resendAtMs;
    const fromMs = Math.max(last.timeMs, this.earliestMs - this.gapMs - STALE_PEAK_MS);
    this.latestMs = Math.max(this.earliestMs, nowMs + horizonMs);
    // A step can give way twice, and then holds for a gap.
    const toMs = this.latestMs + 3 * this.gapMs;
    for (const voice of voices) {
      for (const cue of correctedCuesBetween(voice, profile, fromMs, toMs)) {
        if (profile.motors.some((motor, index) => reachesMotor(cue, motor, index))) this.cues.push(cue);
      }
    }
    this.moments = momentsBetween(this.cues, fromMs, toMs, this.gapMs);
    this.peaks = this.moments.filter(
      ({ timeMs, peakOf }) => peakOf && (timeMs >= last.carriedUntilMs || peakOf.voice.startMs > last.timeMs),
    );
  }

  nextStep(): Step | undefined {
    let timeMs = this.earliestMs;
    while (timeMs <= this.latestMs) {
      const step = this.stepFor(timeMs);
      if (step) return step;
      const afterMs = timeMs;
      const moment = this.moments.find((candidate) => candidate.timeMs > afterMs);
      const resendAtMs = this.resendAtMs > timeMs ? this.resendAtMs : Infinity;
      // In a silence between cues, nothing changes until the next moment.
      const isQuiet = isSilent(this.last.levels) && !this.cues.some((cue) => isUnderWay(cue, afterMs));
      const probeMs = isQuiet ? Infinity : timeMs + PROBE_MS;
      timeMs = Math.min(probeMs, moment?.timeMs ?? Infinity, resendAtMs);
    }
    return undefined;
  }

  /** The step that this time calls for, if any. It may be moved to keep an onset or an end exact. */
  private stepFor(timeMs: number): Step | undefined {
    const { last, gapMs } = this;
    const hasPeak = this.peaks.length > 0 && this.peaks[0].timeMs <= timeMs;
    const sinceMs = timeMs === this.earliestMs ? Math.max(last.carriedUntilMs, timeMs - gapMs / 2) : timeMs;
    const rank = this.moments.reduce<number>(
      (highest, moment) =>
        moment.timeMs >= sinceMs && moment.timeMs <= timeMs ? Math.max(highest, moment.rank) : highest,
      hasPeak && this.peaks[0].rank === Rank.onset ? Rank.onset : Rank.change,
    );
    const isRequired = hasPeak || last.needsRepeat || this.isSettling || timeMs >= this.resendAtMs;
    if (!isRequired && rank < Rank.onset) {
      const levels = this.levelsAt(timeMs);
      const mayWait = rank === Rank.change && timeMs < last.timeMs + GENTLE_PERIOD_MS;
      if (mayWait ? largestChange(levels, last.levels) < GENTLE_CHANGE : areSameLevels(levels, last.levels))
        return undefined;
    }

    const step = this.giveWay(timeMs, rank);
    const isNews = step.timeMs !== timeMs || !areSameLevels(step.levels, last.levels);
    return isRequired || isNews ? step : undefined;
  }

  /** A report blocks the device for one gap, so it moves if a moment of a higher rank falls within that. */
  private giveWay(timeMs: number, rank: number): Step {
    const { gapMs, last } = this;
    const rivals = this.moments.filter(
      (moment) => moment.rank > rank && moment.timeMs > timeMs && moment.timeMs < timeMs + gapMs,
    );
    const rival = rivals.find((moment) => moment.rank === Rank.onset) ?? rivals.at(0);
    if (!rival) return this.stepAt(timeMs, timeMs, timeMs + gapMs);
    const isRoomy = rival.timeMs - timeMs > gapMs / 2;
    // Moved back, a short dip would grow to a whole gap, which only a tap that follows is worth.
    const mayMoveBack = isRoomy || rank === Rank.change || rival.peakOf !== undefined;
    if (mayMoveBack && rival.timeMs - gapMs >= this.earliestMs) {
      return this.stepAt(rival.timeMs - gapMs, timeMs, rival.timeMs);
    }

    const here = this.stepAt(timeMs, timeMs, timeMs + gapMs);
    // The silence between two taps is worth a delay that is shorter than it.
    const keepsTapsApart =
      last.transients.length > 0 && isRoomy && totalOf(here.levels) < totalOf(last.levels) / 2;
    const wouldFade = rival.rank < Rank.onset && rival.timeMs > this.resendAtMs;
    return keepsTapsApart || wouldFade ? here : this.giveWay(rival.timeMs, rival.rank);
  }

  /** A step that holds the median of a window, which is its least error, raised to the peaks nearest to it. */
  private stepAt(timeMs: number, fromMs: number, toMs: number): Step {
    const carriedUntilMs = timeMs + this.gapMs / 2;
    const peaks = this.peaks.filter((peak) => peak.timeMs < carriedUntilMs);
    const windowMs = toMs - fromMs;
    const early = this.levelsAt(fromMs + windowMs * (1 / 6));
    const middle = this.levelsAt(fromMs + windowMs * (1 / 2));
    const late = this.levelsAt(fromMs + windowMs * (5 / 6));
    let levels = middle.map((level, motor) => medianOf(early[motor], level, late[motor]));
    const transients: Cue[] = [];
    for (const { timeMs: peakMs, peakOf } of peaks) {
      const atPeak = this.levelsAt(peakMs);
      levels = levels.map((level, motor) => stronger(level, atPeak[motor]));
      if (peakOf?.event.type === 'transient') transients.push(peakOf);
    }
    const needsRepeat = isSilent(levels) && !isSilent(this.last.levels);
    return { timeMs, levels, carriedUntilMs, transients, merged: this.mergedAmong(transients), needsRepeat };
  }

  /** Those that share a report with an earlier one, or lose the silence that was designed before them. */
  private mergedAmong(transients: Cue[]): Cue[] {
    const before = this.last.transients.at(-1);
    return transients.filter(
      ({ startMs }) => startMs > transients[0].startMs || (before !== undefined && before.endMs < startMs),
    );
  }

  private levelsAt(timeMs: number): Level[] {
    return levelsAt(this.cues, this.profile, timeMs);
  }
}

/** The report that should follow `last`, no earlier than `nowMs`, or undefined if none is due within the horizon. */
export function nextStep(
  voices: readonly Voice[],
  profile: DeviceProfile,
  last: Step,
  nowMs: number,
): Step | undefined {
  // Most steps are due soon, and finding those takes no long look ahead.
  const step =
    new Outlook(voices, profile, last, nowMs, GENTLE_PERIOD_MS + PROBE_MS).nextStep() ??
    new Outlook(voices, profile, last, nowMs, HORIZON_MS).nextStep();
  if (!step) return undefined;
  const sinceMs = step.timeMs - (last.sentAtMs ?? last.timeMs);
  const drives = drivesFor(step.levels, voices, last.drives, {
    sinceMs,
    gapMs: profile.gapMs + GAP_MARGIN_MS,
  });
  return drives ? { ...step, drives } : step;
}

/** Every report for voices that end, as a device with perfect timers would get them. */
export function* stepsOf(voices: readonly Voice[], profile: DeviceProfile): Generator<Step> {
  const endMs = Math.max(...voices.map((voice) => voice.startMs + voice.passes.durationMs));
  let last = restingStep(profile);
  let nowMs = Math.min(...voices.map((voice) => voice.startMs));
  for (;;) {
    const step = nextStep(voices, profile, last, nowMs);
    if (!step && nowMs >= endMs) return;
    if (step) yield step;
    last = step ?? last;
    nowMs = step?.timeMs ?? nowMs + HORIZON_MS / 2;
  }
}
