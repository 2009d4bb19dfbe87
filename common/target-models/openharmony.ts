// How OpenHarmony's vibrator service plays what it has accepted. The rules are from its source, not from a phone.

import { curveOf, type Effect, type HapticEvent, onSide, pulseMs, sortedByStart } from '../effect/effect';
import { EVENTS_PER_SLICE } from '../ohos/limits';
import { withoutHd } from './without-hd';

/** What the service gives the driver at one time. The events keep the effect's clock. */
export interface Slice {
  startMs: number;
  events: HapticEvent[];
}

/** Where an HE file's pattern starts, and which of the effect's events it holds. */
export interface HePattern {
  startMs: number;
  eventIndexes: number[];
}

/** The service looks for an event with Index 0, or with its motor's position, which upstream leaves at 0. */
export const startsMotor = (events: readonly HapticEvent[]): boolean =>
  events.some(({ side }) => side === 'both');

export function parcelBytes(patternCount: number, events: readonly HapticEvent[]): number {
  return events.reduce((bytes, event) => bytes + 28 + 12 * curveOf(event).length, 8 + 12 * patternCount);
}

/** The decoder of OpenHarmony JSON sorts the events of all channels, and cuts the list after every 16th. */
export function slicesByCount(events: readonly HapticEvent[]): Slice[] {
  const sorted = sortedByStart(events);
  const slices: Slice[] = [];
  for (let first = 0; first < sorted.length; first += EVENTS_PER_SLICE)
    slices.push({ startMs: sorted[first].startMs, events: sorted.slice(first, first + EVENTS_PER_SLICE) });
  return slices;
}

/** That decoder checks each channel's Index and then forgets it. */
export const slicesOfJson = (effect: Effect): Slice[] => slicesByCount(onSide(effect, 'both').events);

export function slicesOfHe({ events }: Effect, patterns: HePattern[]): Slice[] {
  if (!startsMotor(events)) return [];
  return patterns.map(({ startMs, eventIndexes }) => ({
    startMs,
    events: eventIndexes.map((index) => events[index]),
  }));
}

/** Of one `startVibration` for each pattern. A call that the service refuses, or that starts no motor, stops nothing. */
export function slicesOfCalls(patterns: Slice[]): Slice[] {
  return patterns.filter(({ events }) => events.length <= EVENTS_PER_SLICE && startsMotor(events));
}

/** Before each slice, the service stops whatever is still playing. Gives each event that this cuts, with the time. */
export function stopTimes(slices: Slice[]): Map<HapticEvent, number> {
  const stops = new Map<HapticEvent, number>();
  slices.slice(1).forEach(({ startMs: stopMs }, before) => {
    for (const event of slices[before].events)
      if (event.intensity > 0 && pulseMs(event) > 0 && event.startMs + pulseMs(event) > stopMs)
        stops.set(event, stopMs);
  });
  return stops;
}

export function playedWithHd(slices: Slice[]): Effect {
  const stops = stopTimes(slices);
  const played = (event: HapticEvent): HapticEvent | [] => {
    const stopMs = stops.get(event);
    if (stopMs === undefined) return event;
    if (stopMs <= event.startMs) return [];
    return { ...event, type: 'continuous', durationMs: stopMs - event.startMs };
  };
  return { events: slices.flatMap(({ events }) => events.flatMap(played)) };
}

/** Such a phone joins the slices again, so nothing is stopped at their borders. */
export function playedWithoutHd(slices: Slice[]): Effect {
  return withoutHd({ events: slices.flatMap(({ events }) => events) });
}
