import { type ContinuousEvent, curveOf, type Effect, type Tone } from '../effect/effect';
import type { EnvelopePoint } from '../effect/envelope';
import { clamp, roundTo } from '../numbers';
import { cornerOf } from './corners';
import type { Selection } from './edits';
import { withPointAt } from './event-edits';

/** Both are indexes. */
export interface PointRef {
  event: number;
  point: number;
}

export const isSamePoint = (first: PointRef, second: PointRef): boolean =>
  first.event === second.event && first.point === second.point;

export function pointsOf({ events }: Effect, selection: Selection): PointRef[] {
  return selection.flatMap((event) => curveOf(events[event]).map((_, point) => ({ event, point })));
}

export function cornerOfPoint({ events }: Effect, { event, point }: PointRef): EnvelopePoint {
  return cornerOf(events[event] as ContinuousEvent, curveOf(events[event])[point]);
}

export function byEvent(points: readonly PointRef[]): Map<number, Set<number>> {
  const groups = new Map<number, Set<number>>();
  for (const { event, point } of points)
    groups.set(event, (groups.get(event) ?? new Set<number>()).add(point));
  return groups;
}

function changedCurves(
  effect: Effect,
  points: readonly PointRef[],
  change: (event: ContinuousEvent, chosen: Set<number>) => ContinuousEvent,
): Effect {
  const events = [...effect.events];
  for (const [index, chosen] of byEvent(points))
    events[index] = change(events[index] as ContinuousEvent, chosen);
  return { ...effect, events };
}

/** They keep their spacing, and stop together where one of them meets another point or its event's end. */
export function movedPoints(effect: Effect, points: readonly PointRef[], byMs: number): Effect {
  let earliestMs = -Infinity;
  let latestMs = Infinity;
  for (const [index, chosen] of byEvent(points)) {
    const { curve = [], durationMs } = effect.events[index] as ContinuousEvent;
    for (const point of chosen) {
      const { timeMs } = curve[point];
      if (!chosen.has(point - 1)) earliestMs = Math.max(earliestMs, (curve[point - 1]?.timeMs ?? 0) - timeMs);
      if (!chosen.has(point + 1))
        latestMs = Math.min(latestMs, (curve[point + 1]?.timeMs ?? Math.max(durationMs, timeMs)) - timeMs);
    }
  }
  const stepMs = clamp(Math.round(byMs), Math.ceil(earliestMs), Math.floor(latestMs));
  return changedCurves(effect, points, (event, chosen) => ({
    ...event,
    curve: curveOf(event).map((point, index) =>
      chosen.has(index) ? { ...point, timeMs: point.timeMs + stepMs } : point,
    ),
  }));
}

function withIntensities(event: ContinuousEvent, wanted: Map<number, number>): ContinuousEvent {
  const intensity = [...wanted.values()].reduce((peak, value) => Math.max(peak, value), event.intensity) || 1;
  const curve = curveOf(event).map((point, index) => {
    if (!wanted.has(index) && intensity === event.intensity) return point;
    const value = wanted.get(index);
    if (value !== undefined) return { ...point, gain: roundTo(value / intensity, 2) };
    // In hundredths, a point would creep a little with each step of another.
    return { ...point, gain: roundTo((point.gain * event.intensity) / intensity, 6) };
  });
  return { ...event, intensity, curve };
}

function withFrequencies(event: ContinuousEvent, wanted: Map<number, number>): ContinuousEvent {
  const curve = curveOf(event).map((point, index) => {
    const frequency = wanted.get(index);
    return frequency === undefined
      ? point
      : { ...point, frequencyShift: roundTo(frequency - event.frequency, 0) };
  });
  return { ...event, curve };
}

/** On the scale of 0 to 100. A point that passes its event's intensity raises that, and the other points stay put. */
export function withPointValues(
  effect: Effect,
  points: readonly PointRef[],
  key: keyof Tone,
  change: (value: number) => number,
): Effect {
  return changedCurves(effect, points, (event, chosen) => {
    const valueOf = (index: number): number =>
      clamp(Math.round(change(cornerOf(event, curveOf(event)[index])[key])), 0, 100);
    const wanted = new Map([...chosen].map((index) => [index, valueOf(index)]));
    return key === 'intensity' ? withIntensities(event, wanted) : withFrequencies(event, wanted);
  });
}

export function withoutPoints(effect: Effect, points: readonly PointRef[]): Effect {
  return changedCurves(effect, points, ({ curve = [], ...event }, chosen) => {
    const rest = curve.filter((_, index) => !chosen.has(index));
    return rest.length > 0 ? { ...event, curve: rest } : event;
  });
}

/** The event's point at a time of the effect. It is added only if there is none. */
export function pointAt(effect: Effect, index: number, timeMs: number): { effect: Effect; point: PointRef } {
  const event = effect.events[index] as ContinuousEvent;
  const offsetMs = clamp(Math.round(timeMs - event.startMs), 0, event.durationMs);
  const ends = [0, event.durationMs].map((endMs) => ({ timeMs: endMs, gain: 1, frequencyShift: 0 }));
  const curved = event.curve?.length ? event : { ...event, curve: ends };
  const existing = curveOf(curved).findIndex((point) => Math.abs(point.timeMs - offsetMs) < 0.5);
  const added = existing >= 0 ? { event: curved, point: existing } : withPointAt(curved, offsetMs);
  return {
    effect: { ...effect, events: effect.events.with(index, added.event) },
    point: { event: index, point: added.point },
  };
}
