import {
  DEFAULT_FREQUENCY,
  type Effect,
  type HapticEvent,
  MAX_EFFECT_MS,
  OTHER_SIDE,
  type Side,
  slotEndMs,
} from '../effect/effect';
import type { TimeRange } from '../effect/outline';
import { clamp } from '../numbers';
import { withFields } from './event-edits';

/** Indexes into an effect's events. No edit reorders them, so they stay good until events are removed. */
export type Selection = readonly number[];

const NEW_DURATION_MS = 200;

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

export function inserted(effect: Effect, events: readonly HapticEvent[], byMs = 0): Effect {
  return { ...effect, events: [...effect.events, ...shifted(events, byMs)] };
}

export function removed(effect: Effect, selection: Selection): Effect {
  const gone = new Set(selection);
  return { ...effect, events: effect.events.filter((_, index) => !gone.has(index)) };
}

/** The copies follow straight after the originals. */
export function duplicated(effect: Effect, selection: Selection): Effect {
  const events = selectedIn(effect, selection);
  const { fromMs, toMs } = rangeOf(events);
  return inserted(effect, events, toMs - fromMs);
}

/** From the start of the first selected event. Both ends are rounded, so that events that touch still do. */
export function stretched(effect: Effect, selection: Selection, factor: number): Effect {
  const { fromMs } = rangeOf(selectedIn(effect, selection));
  const scaledMs = (timeMs: number): number => Math.round(fromMs + (timeMs - fromMs) * factor);
  return changed(effect, selection, (event) =>
    withFields(event, {
      startMs: scaledMs(event.startMs),
      durationMs: scaledMs(slotEndMs(event)) - scaledMs(event.startMs),
    }),
  );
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
