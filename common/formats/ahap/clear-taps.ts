// A curve is written as the pattern's controls, which act on the taps under it too. Where they are steady and leave
// room, a tap is written so that it comes out right. Elsewhere the controls rest for a moment, and flat events stand
// in for the curve.

import {
  type ContinuousEvent,
  curveOf,
  type CurvePoint,
  curvePointAt,
  type Tone,
  toneAt,
  type TransientEvent,
} from '../../effect/effect';
import type { TimeRange } from '../../effect/outline';
import { clamp, firstIndexWhere, roundTo } from '../../numbers';

/** From just before a tap, so that no player can take the earlier value, through the bulk of its pulse. */
const REST_MS = { before: 1, after: 10 };
/** How far the controls may move in that time and still count as steady. */
const STEADY = { gainShare: 0.1, frequencyShift: 5 };
const STEP_TOLERANCE: Tone = { intensity: 1, frequency: 2 };

/** Each rest takes up to a dozen events, so more would make a file that no app could load. */
const MAX_RESTS = 4000;

const endOf = ({ startMs, durationMs }: ContinuousEvent): number => startMs + durationMs;

/** `events` are in order, and never overlap if any has a curve. */
function controlsAt(events: ContinuousEvent[], timeMs: number): CurvePoint {
  const next = events.at(firstIndexWhere(events, (event) => endOf(event) > timeMs));
  return next && next.startMs <= timeMs
    ? curvePointAt(curveOf(next), timeMs - next.startMs)
    : curvePointAt([], 0);
}

function needsRest(events: ContinuousEvent[], { startMs, intensity, frequency }: TransientEvent): boolean {
  const { gain, frequencyShift } = controlsAt(events, startMs);
  const sharpness = frequency - frequencyShift;
  if (intensity > 100 * gain || sharpness < 0 || sharpness > 100) return true;
  for (let timeMs = Math.max(0, startMs - REST_MS.before); timeMs < startMs + REST_MS.after; timeMs++) {
    const near = controlsAt(events, timeMs);
    if (Math.abs(near.gain - gain) > STEADY.gainShare * gain) return true;
    if (Math.abs(near.frequencyShift - frequencyShift) > STEADY.frequencyShift) return true;
  }
  return false;
}

/** Taps that are close share one rest, since its edge would move the controls under the others. */
function restsFor(events: ContinuousEvent[], taps: TransientEvent[]): TimeRange[] {
  const ranges: (TimeRange & { isNeeded: boolean })[] = [];
  for (const tap of taps.filter(({ intensity }) => intensity > 0)) {
    const fromMs = Math.floor(tap.startMs) - REST_MS.before;
    const toMs = Math.ceil(tap.startMs) + REST_MS.after;
    const isNeeded = needsRest(events, tap);
    const last = ranges.at(-1);
    if (last && last.toMs >= fromMs) Object.assign(last, { toMs, isNeeded: isNeeded || last.isNeeded });
    else ranges.push({ fromMs, toMs, isNeeded });
  }
  return ranges.filter(({ isNeeded }) => isNeeded);
}

function partOf(event: ContinuousEvent, fromMs: number, toMs: number): ContinuousEvent[] {
  if (toMs <= fromMs) return [];
  const source = curveOf(event);
  const fromOffsetMs = fromMs - event.startMs;
  const toOffsetMs = toMs - event.startMs;
  const inner = source.slice(
    firstIndexWhere(source, ({ timeMs }) => timeMs > fromOffsetMs),
    firstIndexWhere(source, ({ timeMs }) => timeMs >= toOffsetMs),
  );
  const curve = [curvePointAt(source, fromOffsetMs), ...inner, curvePointAt(source, toOffsetMs)].map(
    (point) => ({
      ...point,
      timeMs: point.timeMs - fromOffsetMs,
      gain: roundTo(point.gain, 4),
    }),
  );
  return [{ ...event, startMs: fromMs, durationMs: toMs - fromMs, curve }];
}

function flatStepsOf(event: ContinuousEvent, fromMs: number, toMs: number): ContinuousEvent[] {
  const steps: ContinuousEvent[] = [];
  for (let startMs = fromMs; startMs < toMs; startMs++) {
    const { intensity, frequency } = toneAt(event, startMs - event.startMs);
    const last = steps.at(-1);
    const isNear =
      last &&
      Math.abs(last.intensity - intensity) <= STEP_TOLERANCE.intensity &&
      Math.abs(last.frequency - frequency) <= STEP_TOLERANCE.frequency;
    if (isNear) last.durationMs++;
    else steps.push({ type: 'continuous', startMs, durationMs: 1, intensity, frequency, side: 'both' });
  }
  return steps.filter(({ intensity }) => intensity > 0);
}

function withRests(event: ContinuousEvent, rests: TimeRange[]): ContinuousEvent[] {
  if (!event.curve) return [event];
  const within = rests.slice(
    firstIndexWhere(rests, ({ toMs }) => toMs > event.startMs),
    firstIndexWhere(rests, ({ fromMs }) => fromMs >= endOf(event)),
  );
  let doneMs = event.startMs;
  const parts = within.flatMap((rest) => {
    const fromMs = Math.max(rest.fromMs, event.startMs);
    const before = partOf(event, doneMs, fromMs);
    doneMs = Math.min(rest.toMs, endOf(event));
    return [...before, ...flatStepsOf(event, fromMs, doneMs)];
  });
  return [...parts, ...partOf(event, doneMs, endOf(event))];
}

/** The events to write, so that each tap plays as it is given. The taps are in order. */
export function withClearTaps(
  events: ContinuousEvent[],
  taps: TransientEvent[],
): { events: ContinuousEvent[]; taps: TransientEvent[]; weakenedCount: number } {
  if (events.every(({ curve }) => !curve)) return { events, taps, weakenedCount: 0 };
  const rests = restsFor(events, taps);
  const rested = rests.length > MAX_RESTS ? events : events.flatMap((event) => withRests(event, rests));
  let weakenedCount = 0;
  const madeUp = taps.map((tap) => {
    const { gain, frequencyShift } = controlsAt(rested, tap.startMs);
    if (tap.intensity > 100 * gain + 1) weakenedCount++;
    const intensity = tap.intensity && Math.min(100, tap.intensity / gain);
    return { ...tap, intensity, frequency: clamp(tap.frequency - frequencyShift, 0, 100) };
  });
  return { events: rested, taps: madeUp, weakenedCount };
}
