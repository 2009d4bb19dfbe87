import type { Selection } from '../../common/edit/edits';
import { curveOf, type Effect, type HapticEvent, pulseMs, toneAt } from '../../common/effect/effect';
import type { Frame, Lane } from '../chart/frame';

export interface Place {
  x: number;
  y: number;
}

export type Hit =
  | { part: 'body' | 'start' | 'end' | 'intensity' | 'frequency'; index: number }
  | { part: 'point'; index: number; point: number; lane: Lane };

const REACH_PX = 5;
/** An event narrower than this has no room for edges to grab beside its body. */
const RESIZABLE_PX = 16;

export function xRangeOf(frame: Frame, event: HapticEvent): [left: number, right: number] {
  return [frame.xOf(event.startMs), frame.xOf(event.startMs + pulseMs(event))];
}

/** Where a curve's point is drawn, in its event's lane or in the frequency lane. */
export function placeOfPoint(frame: Frame, event: HapticEvent, point: number, lane: Lane): Place {
  const { timeMs, gain, frequencyShift } = curveOf(event)[point];
  const value =
    lane === 'frequency'
      ? Math.min(100, Math.max(0, event.frequency + frequencyShift))
      : event.intensity * gain;
  return { x: frame.xOf(event.startMs + timeMs), y: frame.yOf(lane, value) };
}

function partOf(
  frame: Frame,
  event: HapticEvent,
  lane: Lane,
  { x, y }: Place,
): Exclude<Hit['part'], 'point'> | undefined {
  const [left, right] = xRangeOf(frame, event);
  if (x < left - REACH_PX || x > right + REACH_PX) return undefined;
  if (lane === 'frequency') {
    return Math.abs(y - frame.yOf(lane, toneAt(event, frame.timeAt(x) - event.startMs).frequency)) <= REACH_PX
      ? 'frequency'
      : undefined;
  }
  const top = frame.yOf(lane, event.intensity);
  if (event.side !== lane || y < top - REACH_PX) return undefined;
  if (y <= top + REACH_PX) return 'intensity';
  if (event.type === 'transient' || right - left < RESIZABLE_PX) return 'body';
  return x <= left + REACH_PX ? 'start' : x >= right - REACH_PX ? 'end' : 'body';
}

/** A selected event's points come first. Of events that overlap the narrowest wins, so that each can be reached. */
export function hitTest(
  frame: Frame,
  { events }: Effect,
  selection: Selection,
  place: Place,
): Hit | undefined {
  const lane = frame.laneAt(place.y);
  if (!lane) return undefined;
  const [only] = selection;
  if (selection.length === 1 && (lane === 'frequency' || lane === events[only].side)) {
    const distances = curveOf(events[only]).map((_, point) => {
      const { x, y } = placeOfPoint(frame, events[only], point, lane);
      return Math.hypot(x - place.x, y - place.y);
    });
    const point = distances.reduce(
      (nearest, distance, index) => (distance < distances[nearest] ? index : nearest),
      0,
    );
    if (distances[point] <= REACH_PX + 2) return { part: 'point', index: only, point, lane };
  }
  let best: Hit | undefined;
  const widthOf = (index: number): number => pulseMs(events[index]) - (index === only ? 0.5 : 0);
  events.forEach((event, index) => {
    const part = partOf(frame, event, lane, place);
    if (part && (!best || widthOf(index) <= widthOf(best.index))) best = { part, index };
  });
  return best;
}

export function eventsInBox(frame: Frame, { events }: Effect, from: Place, to: Place): number[] {
  const left = Math.min(from.x, to.x);
  const right = Math.max(from.x, to.x);
  const top = Math.min(from.y, to.y);
  const bottom = Math.max(from.y, to.y);
  return events.flatMap((event, index) => {
    const [start, end] = xRangeOf(frame, event);
    return start <= right &&
      end >= left &&
      frame.yOf(event.side, event.intensity) <= bottom &&
      frame.yOf(event.side, 0) >= top
      ? index
      : [];
  });
}
