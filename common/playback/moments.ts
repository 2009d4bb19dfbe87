// A moment is a time at which a report would be worth sending: a cue's start, its end, or a point of its curve.
// Each has a rank, by which the pacing chooses among moments that are too close for the device.

import { curveOf, type CurvePoint } from '../effect/effect';
import { firstIndexWhere } from '../numbers';
import type { Cue } from './voice';

/** How much a moment deserves a report of its own. A report gives way to a moment of a higher rank. */
export const Rank = { change: 0, end: 1, onset: 2 } as const;

export interface Moment {
  timeMs: number;
  rank: number;
  /** Set on a peak so short that it could fall between two reports, which must then carry it. */
  peakOf?: Cue;
}

/** How far above its neighbours a curve point must stand to be a peak. */
const PROMINENCE = 0.25;

function isSpike(curve: CurvePoint[], index: number, gapMs: number): boolean {
  const { gain, timeMs } = curve[index];
  const footOf = (direction: number): CurvePoint | undefined => {
    for (let at = index + direction; curve[at]?.gain <= gain; at += direction) {
      if (gain - curve[at].gain >= PROMINENCE) return curve[at];
      if (Math.abs(curve[at].timeMs - timeMs) > gapMs) break;
    }
    return undefined;
  };
  const before = footOf(-1);
  const after = footOf(1);
  return !!before && !!after && after.timeMs - before.timeMs <= gapMs;
}

function addMomentsOf(cue: Cue, fromMs: number, toMs: number, gapMs: number, moments: Moment[]): void {
  const isShort = cue.event.type === 'transient' || cue.endMs - cue.startMs < gapMs;
  moments.push({ timeMs: cue.startMs, rank: Rank.onset, peakOf: isShort ? cue : undefined });
  moments.push({ timeMs: cue.endMs, rank: Rank.end });

  const curve = curveOf(cue.event);
  const first = firstIndexWhere(
    curve,
    (point) => cue.originMs + point.timeMs >= Math.max(fromMs, cue.startMs),
  );
  for (let index = first; index < curve.length; index++) {
    const timeMs = cue.originMs + curve[index].timeMs;
    if (timeMs > toMs || timeMs >= cue.endMs) break;
    const isPeak = isShort || isSpike(curve, index, gapMs);
    moments.push({ timeMs, rank: Rank.change, peakOf: isPeak ? cue : undefined });
  }
}

/** The corners of the cues within a range, in time order. */
export function momentsBetween(cues: readonly Cue[], fromMs: number, toMs: number, gapMs: number): Moment[] {
  const moments: Moment[] = [];
  for (const cue of cues) addMomentsOf(cue, fromMs, toMs, gapMs, moments);
  return moments
    .filter(({ timeMs }) => timeMs >= fromMs && timeMs <= toMs)
    .sort((first, second) => first.timeMs - second.timeMs);
}
