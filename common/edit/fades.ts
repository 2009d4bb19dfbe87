// A fade multiplies the selection by an easing. A transient only gets weaker. A continuous event gets a few
// corners along the fade, and those that a straight line would pass are dropped again.

import { type ContinuousEvent, type Effect, slotEndMs } from '../effect/effect';
import type { TimeRange } from '../effect/outline';
import { clamp, lerp } from '../numbers';
import { cornerAt, cornersOf, thinned, withCorners } from './corners';
import { changed, rangeOf, selectedIn, type Selection } from './edits';
import { withFields } from './event-edits';

/** From silence at 0 to full strength at 1. */
const EASINGS = {
  linear: (share: number): number => share,
  gentle: (share: number): number => share ** 2,
  quick: (share: number): number => 1 - (1 - share) ** 2,
  smooth: (share: number): number => share ** 2 * (3 - 2 * share),
};
export type Easing = keyof typeof EASINGS;

export interface Fade {
  direction: 'in' | 'out';
  durationMs: number;
  easing: Easing;
}

/** A curved fade is drawn with at most this many straight lines, since a phone takes only 16 points. */
const LINES = 6;
const TOLERANCE = 1;

function fadedCurve(
  event: ContinuousEvent,
  range: TimeRange,
  gainAt: (timeMs: number) => number,
): ContinuousEvent {
  const own = cornersOf(event);
  const ownTimesMs = new Set(own.map(({ timeMs }) => timeMs));
  const added = Array.from({ length: LINES + 1 }, (_, line) =>
    Math.round(lerp(range.fromMs, range.toMs, line / LINES)),
  )
    .filter((timeMs) => timeMs > event.startMs && timeMs < slotEndMs(event) && !ownTimesMs.has(timeMs))
    .map((timeMs) => cornerAt(event, timeMs));
  const corners = [...own, ...added]
    .sort((first, second) => first.timeMs - second.timeMs)
    .map((corner) => ({ ...corner, intensity: corner.intensity * gainAt(corner.timeMs) }));
  // The user's points beyond the fade stay, even where they lie on a line.
  const before = corners.filter(({ timeMs }) => timeMs < range.fromMs);
  const within = corners.filter(({ timeMs }) => timeMs >= range.fromMs && timeMs <= range.toMs);
  const after = corners.filter(({ timeMs }) => timeMs > range.toMs);
  return withCorners(event, [...before, ...thinned(within, TOLERANCE), ...after]);
}

/** Fades the selection as a whole, at its start or its end. */
export function withFade(
  effect: Effect,
  selection: Selection,
  { direction, durationMs, easing }: Fade,
): Effect {
  const { fromMs, toMs } = rangeOf(selectedIn(effect, selection));
  const fadeMs = clamp(durationMs, 1, Math.max(1, toMs - fromMs));
  const range = direction === 'in' ? { fromMs, toMs: fromMs + fadeMs } : { fromMs: toMs - fadeMs, toMs };
  const gainAt = (timeMs: number): number => {
    const fromSilenceMs = direction === 'in' ? timeMs - fromMs : toMs - timeMs;
    return EASINGS[easing](clamp(fromSilenceMs / fadeMs, 0, 1));
  };
  return changed(effect, selection, (event) => {
    if (slotEndMs(event) <= range.fromMs || event.startMs >= range.toMs) return event;
    if (event.type === 'continuous') return fadedCurve(event, range, gainAt);
    // By its middle, and never to nothing, so that the first tap of a fade is still there.
    const intensity = event.intensity * gainAt((event.startMs + slotEndMs(event)) / 2);
    return withFields(event, { intensity: Math.max(Math.min(1, event.intensity), intensity) });
  });
}
