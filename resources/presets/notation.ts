import type { ContinuousEvent, HapticEvent, Side, TransientEvent } from '../../common/effect/effect';
import { sortedByStart } from '../../common/effect/effect';
import type { Preset } from '../../common/library/preset';
import { roundTo } from '../../common/numbers';

export type Point = [timeMs: number, gain: number, frequencyShift?: number];

export function tap(
  startMs: number,
  intensity: number,
  frequency: number,
  side: Side = 'both',
): TransientEvent {
  return { type: 'transient', startMs, intensity, frequency, side };
}

export function hum(
  startMs: number,
  durationMs: number,
  intensity: number,
  frequency: number,
  side: Side = 'both',
): ContinuousEvent {
  return { type: 'continuous', startMs, durationMs, intensity, frequency, side };
}

/** A continuous event that lasts until the last of its 4 to 16 points. */
export function shape(
  startMs: number,
  intensity: number,
  frequency: number,
  points: Point[],
  side: Side = 'both',
): ContinuousEvent {
  const curve = points.map(([timeMs, gain, frequencyShift = 0]) => ({
    timeMs,
    gain: roundTo(gain, 2),
    frequencyShift,
  }));
  return { ...hum(startMs, curve[curve.length - 1].timeMs, intensity, frequency, side), curve };
}

export function times<T>(count: number, make: (index: number) => T | T[]): T[] {
  return Array.from({ length: count }, (_, index) => index).flatMap(make);
}

export function preset(
  id: string,
  name: string,
  tags: string[],
  description: string,
  events: HapticEvent[],
): Preset {
  return {
    id,
    name,
    tags,
    favourite: false,
    addedAt: '',
    effect: { events: sortedByStart(events), description },
  };
}

/** Makes the presets of one category. A `key` is part of an id that scripts rely on, so it never changes. */
export function category(tag: string): typeof preset {
  return (key, name, tags, description, events) =>
    preset(`lab.${tag}.${key}`, name, [tag, ...tags], description, events);
}
