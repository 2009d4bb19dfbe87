// Other formats shape an event with several curves at once, each with times of its own. A track is one such curve.
// To make our one curve of them, all are read at each of their corners, and the gains are multiplied.

import { firstIndexWhere, lerp, roundTo } from '../numbers';
import type { ContinuousEvent, CurvePoint, Tone } from './effect';

/** A value over time: linear between points, held beyond them. Two points at one time make a step. */
export type Track = { timeMs: number; value: number }[];

export const steady = (value: number): Track => [{ timeMs: 0, value }];

/** At a step, `before` gives the value that is left, and `after` the one that is reached. */
export function valueAt(track: Track, timeMs: number, limit: 'before' | 'after' = 'after'): number {
  const next = firstIndexWhere(track, (point) =>
    limit === 'after' ? point.timeMs > timeMs : point.timeMs >= timeMs,
  );
  const from = track[Math.max(0, next - 1)];
  const to = track[Math.min(next, track.length - 1)];
  return to === from
    ? to.value
    : lerp(from.value, to.value, (timeMs - from.timeMs) / (to.timeMs - from.timeMs));
}

function pointsWithin(track: Track, fromMs: number, toMs: number): Track {
  return track.slice(
    firstIndexWhere(track, ({ timeMs }) => timeMs > fromMs),
    firstIndexWhere(track, ({ timeMs }) => timeMs >= toMs),
  );
}

const isSameValue = (first: CurvePoint, second?: CurvePoint): boolean =>
  first.gain === second?.gain && first.frequencyShift === second.frequencyShift;

/** An event whose gain is the product of `gains` (each 0..1), and whose frequency is shifted by `shift`. */
export function eventFromTracks(
  fromMs: number,
  toMs: number,
  tone: Tone,
  gains: Track[],
  shift: Track,
): ContinuousEvent {
  const corners = [...gains, shift].flatMap((track) =>
    pointsWithin(track, fromMs, toMs).map(({ timeMs }) => timeMs),
  );
  const pointAt = (timeMs: number, limit: 'before' | 'after'): CurvePoint => ({
    timeMs: timeMs - fromMs,
    gain: roundTo(
      gains.reduce((product, track) => product * valueAt(track, timeMs, limit), 1),
      4,
    ),
    frequencyShift: roundTo(valueAt(shift, timeMs, limit), 2),
  });
  const points = [pointAt(fromMs, 'after')];
  for (const timeMs of new Set(corners.sort((first, second) => first - second))) {
    const before = pointAt(timeMs, 'before');
    const after = pointAt(timeMs, 'after');
    if (!isSameValue(before, after)) points.push(before);
    points.push(after);
  }
  points.push(pointAt(toMs, 'before'));
  const curve = points.filter(
    (point, index) => !isSameValue(point, points[index - 1]) || !isSameValue(point, points[index + 1]),
  );

  const event: ContinuousEvent = {
    type: 'continuous',
    startMs: fromMs,
    durationMs: toMs - fromMs,
    ...tone,
    side: 'both',
  };
  const isPlain = curve.every(({ gain, frequencyShift }) => gain === 1 && frequencyShift === 0);
  return isPlain ? event : { ...event, curve };
}
