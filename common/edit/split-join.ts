// Neither tool changes what is felt. A split gives both halves the curve's value at the cut. A join reads the
// mixed signal on each side of every corner, and makes one event of that outline.

import {
  type ContinuousEvent,
  curveOf,
  curvePointAt,
  type Effect,
  type HapticEvent,
  SIDES,
  slotEndMs,
  sortedByStart,
} from '../effect/effect';
import type { EnvelopePoint } from '../effect/envelope';
import { Signal } from '../effect/signal';
import { roundTo } from '../numbers';
import { cornersOf, thinned, withCorners } from './corners';
import { appended, type Outcome, removed, type Selection } from './edits';

const INSTANT_MS = 0.000_001;
/** What rounding a gain to hundredths can move a corner by. */
const ROUNDING = 0.51;

export function canSplit(event: HapticEvent, timeMs: number): event is ContinuousEvent {
  return event.type === 'continuous' && event.startMs < timeMs && timeMs < slotEndMs(event);
}

export function halvesOf(event: ContinuousEvent, timeMs: number): [ContinuousEvent, ContinuousEvent] {
  const offsetMs = timeMs - event.startMs;
  const first = { ...event, durationMs: offsetMs };
  const second = { ...event, startMs: timeMs, durationMs: event.durationMs - offsetMs };
  const curve = curveOf(event);
  if (curve.length === 0) return [first, second];

  const { gain, frequencyShift } = curvePointAt(curve, offsetMs);
  const cut = { timeMs: offsetMs, gain: roundTo(gain, 2), frequencyShift: roundTo(frequencyShift, 0) };
  // Two points at the cut are a jump, of which each half takes its own side.
  const atCut = curve.filter((point) => point.timeMs === offsetMs);
  first.curve = [...curve.filter((point) => point.timeMs < offsetMs), atCut.at(0) ?? cut];
  second.curve = [atCut.at(-1) ?? cut, ...curve.filter((point) => point.timeMs > offsetMs)].map((point) => ({
    ...point,
    timeMs: point.timeMs - offsetMs,
  }));
  return [first, second];
}

/** Cuts the continuous events that run through the time. The second halves are then selected. */
export function split(effect: Effect, selection: Selection, timeMs: number): Outcome {
  const events = [...effect.events];
  const secondHalves: HapticEvent[] = [];
  for (const index of selection) {
    const event = events[index];
    if (!canSplit(event, timeMs)) continue;
    const [first, second] = halvesOf(event, timeMs);
    events[index] = first;
    secondHalves.push(second);
  }
  return appended({ ...effect, events }, secondHalves);
}

/** Overlaps add and gaps are silent, as they played. */
function outlineOfAll(events: ContinuousEvent[]): EnvelopePoint[] {
  const signal = new Signal({ events: events.map((event) => ({ ...event, side: 'both' })) });
  const timesMs = [...new Set(events.flatMap(cornersOf).map(({ timeMs }) => timeMs))].sort(
    (first, second) => first - second,
  );
  const corners = timesMs
    .flatMap((timeMs) => [timeMs - INSTANT_MS, timeMs].map((atMs) => ({ timeMs, ...signal.at(atMs).left })))
    .slice(1, -1);
  // Silence has no frequency, so it takes that of what is felt beside it.
  corners.forEach((corner, index) => {
    if (corner.intensity > 0) return;
    const next = signal.at(corner.timeMs + INSTANT_MS).left;
    const before = index > 0 ? corners[index - 1] : events[0];
    corner.frequency = next.intensity > 0 ? next.frequency : before.frequency;
  });
  return thinned(corners, ROUNDING);
}

function joinableGroups({ events }: Effect, selection: Selection): number[][] {
  const continuous = selection.filter((index) => events[index].type === 'continuous');
  return SIDES.map((side) => continuous.filter((index) => events[index].side === side)).filter(
    (group) => group.length > 1,
  );
}

export const canJoin = (effect: Effect, selection: Selection): boolean =>
  joinableGroups(effect, selection).length > 0;

/** Makes one event of the continuous ones on each side. */
export function joined(effect: Effect, selection: Selection): Outcome {
  const groups = joinableGroups(effect, selection);
  const wholes = groups.map((group) => {
    const parts = sortedByStart(group.map((index) => effect.events[index])) as ContinuousEvent[];
    const outline = outlineOfAll(parts);
    return outline.length > 0 ? withCorners(parts[0], outline) : parts[0];
  });
  return appended(removed(effect, groups.flat()), wholes);
}
