// An event stores its curve as gains on its own intensity and clock, which is awkward to edit. So a tool turns the
// event into corners, as the chart shows them, changes those, and turns them back into an event.

import { type ContinuousEvent, curveOf, type CurvePoint, MAX_EFFECT_MS, toneAt } from '../effect/effect';
import type { EnvelopePoint } from '../effect/envelope';
import { clamp, lerp, roundTo } from '../numbers';

/** A point as the chart shows it: on the effect's clock, and on the scales of 0 to 100. */
export function cornerOf(
  event: ContinuousEvent,
  { timeMs, gain, frequencyShift }: CurvePoint,
): EnvelopePoint {
  return {
    timeMs: event.startMs + timeMs,
    intensity: event.intensity * gain,
    frequency: clamp(event.frequency + frequencyShift, 0, 100),
  };
}

export function cornerAt(event: ContinuousEvent, timeMs: number): EnvelopePoint {
  const { intensity, frequency } = toneAt(event, timeMs - event.startMs);
  return { timeMs, intensity, frequency };
}

/** The event's whole outline, so with a corner at each end. */
export function cornersOf(event: ContinuousEvent): EnvelopePoint[] {
  const endMs = event.startMs + event.durationMs;
  const corners = curveOf(event)
    .filter(({ timeMs }) => timeMs <= event.durationMs)
    .map((point) => cornerOf(event, point));
  if (corners.at(0)?.timeMs !== event.startMs) corners.unshift(cornerAt(event, event.startMs));
  if (corners.at(-1)?.timeMs !== endMs) corners.push(cornerAt(event, endMs));
  return corners;
}

/** The event that has this outline. Its intensity becomes the outline's peak, and a flat one needs no curve. */
export function withCorners(
  { curve: _, ...event }: ContinuousEvent,
  outline: EnvelopePoint[],
): ContinuousEvent {
  const [first] = outline;
  const corners = outline.filter(({ timeMs }) => timeMs - first.timeMs <= MAX_EFFECT_MS);
  const startMs = Math.round(first.timeMs);
  const durationMs = Math.max(1, Math.round(corners[corners.length - 1].timeMs) - startMs);
  const intensity = Math.round(corners.reduce((peak, corner) => Math.max(peak, corner.intensity), 0));
  const isSteady = corners.every((corner) => corner.frequency === first.frequency);
  const frequency = isSteady ? Math.round(first.frequency) : event.frequency;
  const curve = corners.map((corner) => ({
    timeMs: Math.round(corner.timeMs) - startMs,
    gain: intensity > 0 ? Math.min(1, roundTo(corner.intensity / intensity, 2)) : 1,
    frequencyShift: roundTo(corner.frequency - frequency, 0),
  }));
  const isFlat = curve.every(({ gain, frequencyShift }) => gain === 1 && frequencyShift === 0);
  return { ...event, startMs, durationMs, intensity, frequency, ...(!isFlat && { curve }) };
}

function liesOnLine(
  corner: EnvelopePoint,
  from: EnvelopePoint,
  to: EnvelopePoint,
  tolerance: number,
): boolean {
  const share = (corner.timeMs - from.timeMs) / (to.timeMs - from.timeMs || 1);
  return (['intensity', 'frequency'] as const).every(
    (key) => Math.abs(corner[key] - lerp(from[key], to[key], share)) <= tolerance,
  );
}

/** Leaves out each corner that a straight line passes within the tolerance. */
export function thinned(corners: EnvelopePoint[], tolerance: number): EnvelopePoint[] {
  const kept = corners.slice(0, 1);
  let skipped: EnvelopePoint[] = [];
  for (let index = 1; index < corners.length; index++) {
    const from = kept[kept.length - 1];
    const next = corners.at(index + 1);
    skipped.push(corners[index]);
    if (next && skipped.every((corner) => liesOnLine(corner, from, next, tolerance))) continue;
    kept.push(corners[index]);
    skipped = [];
  }
  return kept;
}
