import {
  DEFAULT_FREQUENCY,
  type Effect,
  type HapticEvent,
  MAX_EFFECT_MS,
  OTHER_SIDE,
  type Side,
  slotEndMs,
  TRANSIENT_SLOT_MS,
} from '../effect/effect';
import type { TimeRange } from '../effect/outline';
import { clamp } from '../numbers';
import { withFields } from './event-edits';

/** Indexes into an effect's events. No edit reorders them, so they stay good until events are removed. */
export type Selection = readonly number[];

/** Of an edit that also decides what is selected after it. */
export interface Outcome {
  effect: Effect;
  selection: Selection;
}

const NEW_DURATION_MS = 200;
const LEAST_STRETCH = 0.01;

export function newEvent(
  type: HapticEvent['type'],
  startMs: number,
  side: Side = 'both',
  intensity = 80,
): HapticEvent {
  const shared = { startMs: 0, intensity: 0, frequency: DEFAULT_FREQUENCY, side };
  return withFields(
    type === 'transient' ? { type, ...shared } : { type, ...shared, durationMs: NEW_DURATION_MS },
    { startMs, intensity },
  );
}

export function rangeOf(events: readonly HapticEvent[]): TimeRange {
  return events.reduce(
    ({ fromMs, toMs }, event) => ({
      fromMs: Math.min(fromMs, event.startMs),
      toMs: Math.max(toMs, slotEndMs(event)),
    }),
    { fromMs: Infinity, toMs: -Infinity },
  );
}

export const selectedIn = ({ events }: Effect, selection: Selection): HapticEvent[] =>
  selection.map((index) => events[index]);

export function changed(
  effect: Effect,
  selection: Selection,
  change: (event: HapticEvent) => HapticEvent,
): Effect {
  const events = [...effect.events];
  for (const index of selection) events[index] = change(events[index]);
  return { ...effect, events };
}

/** The events keep their spacing, also when the first is pushed against the start. */
export function shifted(events: readonly HapticEvent[], byMs: number): HapticEvent[] {
  const { fromMs, toMs } = rangeOf(events);
  const stepMs = clamp(byMs, -fromMs, Math.max(0, MAX_EFFECT_MS - toMs));
  return events.map((event) => withFields(event, { startMs: event.startMs + stepMs }));
}

export function moved(effect: Effect, selection: Selection, byMs: number): Effect {
  const events = shifted(selectedIn(effect, selection), byMs);
  let next = 0;
  return changed(effect, selection, () => events[next++]);
}

export function appended(effect: Effect, events: readonly HapticEvent[]): Outcome {
  return {
    effect: { ...effect, events: [...effect.events, ...events] },
    selection: events.map((_, index) => effect.events.length + index),
  };
}

const placeOf = (event: HapticEvent, byMs = 0): string =>
  [event.type, event.side, Math.round(event.startMs + byMs), Math.round(slotEndMs(event) + byMs)].join();

/** Events that would lie unseen on top of their twins go after those instead. */
export function inserted(effect: Effect, events: readonly HapticEvent[], byMs = 0): Outcome {
  const taken = new Set(effect.events.map((event) => placeOf(event)));
  const { fromMs, toMs } = rangeOf(events);
  let freeMs = byMs;
  while (events.length > 0 && events.every((event) => taken.has(placeOf(event, freeMs))))
    freeMs += Math.max(1, toMs - fromMs);
  return appended(effect, shifted(events, freeMs));
}

export function removed(effect: Effect, selection: Selection): Effect {
  const gone = new Set(selection);
  return { ...effect, events: effect.events.filter((_, index) => !gone.has(index)) };
}

/** Adds copies after the selection, each a gap after the one before. The copies are then selected. */
export function repeated(effect: Effect, selection: Selection, copies: number, gapMs: number): Outcome {
  const events = selectedIn(effect, selection);
  const { fromMs, toMs } = rangeOf(events);
  const periodMs = toMs - fromMs + gapMs;
  return appended(
    effect,
    Array.from({ length: copies }, (_, copy) => shifted(events, (copy + 1) * periodMs)).flat(),
  );
}

/** Both ends of each event are rounded, so that events that touch still do. */
export function stretched(effect: Effect, selection: Selection, factor: number, startMs?: number): Effect {
  const { fromMs } = rangeOf(selectedIn(effect, selection));
  const scaledMs = (timeMs: number): number => Math.round((startMs ?? fromMs) + (timeMs - fromMs) * factor);
  return changed(effect, selection, (event) =>
    withFields(event, {
      startMs: scaledMs(event.startMs),
      durationMs: scaledMs(slotEndMs(event)) - scaledMs(event.startMs),
    }),
  );
}

/** Makes the selection fill the range. A transient moves but keeps its length, so it may be what ends the range. */
export function stretchedTo(effect: Effect, selection: Selection, range: TimeRange): Effect {
  const events = selectedIn(effect, selection);
  const { fromMs } = rangeOf(events);
  const factor = events.reduce((least, event) => {
    const fixedMs = event.type === 'transient' ? TRANSIENT_SLOT_MS : 0;
    const scaledMs = slotEndMs(event) - fixedMs - fromMs;
    return scaledMs > 0 ? Math.min(least, (range.toMs - range.fromMs - fixedMs) / scaledMs) : least;
  }, Infinity);
  return stretched(effect, selection, clamp(factor, LEAST_STRETCH, MAX_EFFECT_MS), range.fromMs);
}

export function scaled(effect: Effect, selection: Selection, factor: number): Effect {
  return changed(effect, selection, (event) => withFields(event, { intensity: event.intensity * factor }));
}

export function reversed(effect: Effect, selection: Selection): Effect {
  const { fromMs, toMs } = rangeOf(selectedIn(effect, selection));
  return changed(effect, selection, (event) => {
    const mirrored = withFields(event, { startMs: fromMs + toMs - slotEndMs(event) });
    if (mirrored.type === 'transient' || !mirrored.curve) return mirrored;
    return {
      ...mirrored,
      curve: mirrored.curve
        .map((point) => ({ ...point, timeMs: Math.max(0, mirrored.durationMs - point.timeMs) }))
        .reverse(),
    };
  });
}

export function swapped(effect: Effect, selection: Selection): Effect {
  return changed(effect, selection, (event) => ({ ...event, side: OTHER_SIDE[event.side] }));
}
