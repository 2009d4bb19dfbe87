// Finds what the pointer is on, in pixels, so that a handle is as easy to grab at any zoom. The points of selected
// events come first. Of events that overlap, the narrowest wins, so that each can be reached.

import { cornerOf } from '../../common/edit/corners';
import type { Selection } from '../../common/edit/edits';
import { type PointRef, pointsOf } from '../../common/edit/points';
import { curveOf, type Effect, type HapticEvent, pulseMs, toneAt } from '../../common/effect/effect';
import type { Frame, Place, ValueLane } from '../chart/frame';

export type Hit = { index: number; lane: ValueLane } & (
  { part: 'body' | 'start' | 'end' | 'intensity' | 'frequency' } | { part: 'point'; point: number }
);

export interface Box {
  from: Place;
  to: Place;
}

const REACH_PX = 6;
/** An event narrower than this has no room for edges to grab beside its body. */
const RESIZABLE_PX = 18;
/** With more events selected, their points would only be a smear. */
const MAX_EVENTS_WITH_POINTS = 40;

export function xRangeOf(frame: Frame, event: HapticEvent): [left: number, right: number] {
  return [frame.xOf(event.startMs), frame.xOf(event.startMs + pulseMs(event))];
}

/** The lanes in which an event is drawn. */
export function lanesOfEvent(frame: Frame, { side }: HapticEvent): ValueLane[] {
  return frame.shows('frequency') ? [...frame.lanesOf(side), 'frequency'] : frame.lanesOf(side);
}

export const showsPoints = (selection: Selection): boolean => selection.length <= MAX_EVENTS_WITH_POINTS;

export function placeOfPoint(frame: Frame, event: HapticEvent, point: number, lane: ValueLane): Place {
  if (event.type === 'transient') return { x: NaN, y: NaN };
  const { timeMs, intensity, frequency } = cornerOf(event, curveOf(event)[point]);
  return { x: frame.xOf(timeMs), y: frame.yOf(lane, lane === 'frequency' ? frequency : intensity) };
}

function partOf(
  frame: Frame,
  event: HapticEvent,
  lane: ValueLane,
  { x, y }: Place,
  reachesPeak: boolean,
): Exclude<Hit['part'], 'point'> | undefined {
  const [left, right] = xRangeOf(frame, event);
  const isTap = event.type === 'transient';
  if (x < left - REACH_PX || x > (isTap ? Math.max(right, left + REACH_PX) : right + REACH_PX))
    return undefined;
  const tone = toneAt(event, frame.timeAt(x) - event.startMs);
  if (lane === 'frequency') {
    const isOnLine = Math.abs(y - frame.yOf(lane, tone.frequency)) <= REACH_PX;
    return isOnLine || (reachesPeak && !isTap) ? 'frequency' : undefined;
  }
  if (!frame.lanesOf(event.side).includes(lane)) return undefined;
  const peak = frame.yOf(lane, event.intensity);
  const top = frame.yOf(lane, tone.intensity);
  if (y < peak - REACH_PX) return undefined;
  if (Math.abs(y - top) <= REACH_PX && y < frame.yOf(lane, 0) - REACH_PX) return 'intensity';
  const hasEdges = !isTap && right - left >= RESIZABLE_PX;
  if (hasEdges && x <= left + REACH_PX) return 'start';
  if (hasEdges && x >= right - REACH_PX) return 'end';
  // The space above a curve is free, so that a box can start there.
  if (y >= top - REACH_PX || reachesPeak) return event.intensity === 0 ? 'intensity' : 'body';
  return undefined;
}

function pointHit(
  frame: Frame,
  effect: Effect,
  selection: Selection,
  lane: ValueLane,
  place: Place,
): Hit | undefined {
  let nearest: Hit | undefined;
  let nearestPx = REACH_PX + 1;
  for (const { event: index, point } of showsPoints(selection) ? pointsOf(effect, selection) : []) {
    const event = effect.events[index];
    const { x, y } = placeOfPoint(frame, event, point, lane);
    const distancePx = Math.hypot(x - place.x, y - place.y);
    if (distancePx > nearestPx || !lanesOfEvent(frame, event).includes(lane)) continue;
    nearest = { part: 'point', index, point, lane };
    nearestPx = distancePx;
  }
  return nearest;
}

/** With `reachesPeak`, the space between a curve and its event's peak counts as the event's too. */
export function hitTest(
  frame: Frame,
  effect: Effect,
  selection: Selection,
  place: Place,
  reachesPeak = false,
): Hit | undefined {
  const lane = frame.laneAt(place.y);
  if (!lane) return undefined;
  let best = pointHit(frame, effect, selection, lane, place);
  if (best) return best;
  const { events } = effect;
  const widthOf = (index: number): number => pulseMs(events[index]) - (index === selection[0] ? 0.5 : 0);
  events.forEach((event, index) => {
    const part = partOf(frame, event, lane, place, reachesPeak);
    if (part && (!best || widthOf(index) <= widthOf(best.index))) best = { part, index, lane };
  });
  return best;
}

const isBetween = (value: number, first: number, second: number): boolean =>
  (value - first) * (value - second) <= 0;

export function eventsInBox(frame: Frame, { events }: Effect, { from, to }: Box): number[] {
  const left = Math.min(from.x, to.x);
  const right = Math.max(from.x, to.x);
  const top = Math.min(from.y, to.y);
  const bottom = Math.max(from.y, to.y);
  return events.flatMap((event, index) => {
    const [start, end] = xRangeOf(frame, event);
    const isTouched = (lane: ValueLane): boolean =>
      frame.yOf(lane, event.intensity) <= bottom && frame.yOf(lane, 0) >= top;
    return start <= right && end >= left && frame.lanesOf(event.side).some(isTouched) ? index : [];
  });
}

export function pointsInBox(
  frame: Frame,
  effect: Effect,
  selection: Selection,
  { from, to }: Box,
): PointRef[] {
  return (showsPoints(selection) ? pointsOf(effect, selection) : []).filter(({ event, point }) =>
    lanesOfEvent(frame, effect.events[event]).some((lane) => {
      const { x, y } = placeOfPoint(frame, effect.events[event], point, lane);
      return isBetween(x, from.x, to.x) && isBetween(y, from.y, to.y);
    }),
  );
}
