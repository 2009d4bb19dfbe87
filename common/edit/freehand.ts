// A stroke of the pen has a point for each move of the pointer. It replaces the event's corners between its ends,
// and is then thinned with a growing tolerance until the event has few enough points for a phone.

import { type ContinuousEvent, type Effect, type Side, slotEndMs } from '../effect/effect';
import type { EnvelopePoint } from '../effect/envelope';
import { firstIndexWhere, lerp } from '../numbers';
import { cornerAt, cornersOf, thinned, withCorners } from './corners';
import { appended, changed, newEvent, type Outcome, type Selection } from './edits';

/** In whole ms, and on the scale of 0 to 100. */
export interface PenPoint {
  timeMs: number;
  value: number;
}

export interface Stroke {
  /** A side's intensity, or the frequency. */
  lane: Side | 'frequency';
  /** Sorted by time, with no time twice. */
  points: PenPoint[];
}

/** A hand shakes, so the first of these is taken that leaves no more points than a phone plays in one event. */
const TOLERANCES = [1, 1.5, 2, 3];
const FEW_POINTS = 16;

/** Going back over the stroke draws that stretch again. */
export function extended({ lane, points }: Stroke, from: PenPoint | undefined, to: PenPoint): Stroke {
  const isDrawnOver = ({ timeMs }: PenPoint): boolean =>
    timeMs === to.timeMs || (from !== undefined && (timeMs - from.timeMs) * (timeMs - to.timeMs) < 0);
  const kept = points.filter((point) => !isDrawnOver(point));
  const place = firstIndexWhere(kept, ({ timeMs }) => timeMs > to.timeMs);
  return { lane, points: kept.toSpliced(place, 0, to) };
}

function valueAt(points: PenPoint[], timeMs: number): number {
  const next = firstIndexWhere(points, (point) => point.timeMs >= timeMs);
  const to = points[Math.min(next, points.length - 1)];
  const from = points[Math.max(0, next - 1)];
  return lerp(from.value, to.value, (timeMs - from.timeMs) / (to.timeMs - from.timeMs || 1));
}

function smoothed(corners: EnvelopePoint[], room: number): EnvelopePoint[] {
  let result = corners;
  for (const tolerance of TOLERANCES) {
    result = thinned(corners, tolerance);
    if (result.length <= room) break;
  }
  return result;
}

/** Replaces one of the event's two values between two times, and keeps the other. */
function drawnOver(
  event: ContinuousEvent,
  { lane, points }: Stroke,
  fromMs: number,
  toMs: number,
): ContinuousEvent {
  const key = lane === 'frequency' ? 'frequency' : 'intensity';
  const own = cornersOf(event);
  const before = own.filter(({ timeMs }) => timeMs < fromMs);
  const after = own.filter(({ timeMs }) => timeMs > toMs);
  // The old line holds until the stroke begins, and goes on where it ends.
  if (before.length > 0 && before[before.length - 1].timeMs < fromMs - 1)
    before.push(cornerAt(event, fromMs - 1));
  if (after.length > 0 && after[0].timeMs > toMs + 1) after.unshift(cornerAt(event, toMs + 1));
  const timesMs = new Set([fromMs, toMs, ...[...points, ...own].map(({ timeMs }) => timeMs)]);
  const within = [...timesMs]
    .filter((timeMs) => timeMs >= fromMs && timeMs <= toMs)
    .sort((first, second) => first - second)
    .map((timeMs) => ({ ...cornerAt(event, timeMs), [key]: valueAt(points, timeMs) }));
  return withCorners(event, [
    ...before,
    ...smoothed(within, FEW_POINTS - before.length - after.length),
    ...after,
  ]);
}

/**
 * Redraws the continuous events that the stroke touches, or only the selected ones if it touches any of those. A
 * stroke of intensity lengthens a lone event to its own ends, and makes a new event where it touches none.
 */
export function drawn(effect: Effect, selection: Selection, stroke: Stroke): Outcome {
  const { lane, points } = stroke;
  if (points.length < 2) return { effect, selection };
  const fromMs = points[0].timeMs;
  const toMs = points[points.length - 1].timeMs;
  const isTouched = (index: number): boolean => {
    const event = effect.events[index];
    const isInLane = lane === 'frequency' || event.side === lane || event.side === 'both';
    return event.type === 'continuous' && isInLane && event.startMs < toMs && slotEndMs(event) > fromMs;
  };
  const touched = (selection.some(isTouched) ? selection : [...effect.events.keys()]).filter(isTouched);
  if (lane !== 'frequency' && touched.length === 0) {
    const blank = { ...newEvent('continuous', fromMs, lane), durationMs: toMs - fromMs } as ContinuousEvent;
    return appended(effect, [drawnOver(blank, stroke, fromMs, toMs)]);
  }
  const mayLengthen = lane !== 'frequency' && touched.length === 1;
  const redrawn = changed(effect, touched, (event) => {
    if (event.type === 'transient') return event;
    if (mayLengthen) return drawnOver(event, stroke, fromMs, toMs);
    return drawnOver(event, stroke, Math.max(fromMs, event.startMs), Math.min(toMs, slotEndMs(event)));
  });
  return { effect: redrawn, selection: touched };
}
