import {
  type ContinuousEvent,
  curveOf,
  curvePointAt,
  type HapticEvent,
  MAX_EFFECT_MS,
  type Side,
} from '../effect/effect';
import { clamp, firstIndexWhere, roundTo } from '../numbers';

export interface EventFields {
  startMs?: number;
  /** The curve is stretched with it. A transient has none. */
  durationMs?: number;
  intensity?: number;
  frequency?: number;
  side?: Side;
}

const whole = (value: number, min: number, max: number): number => clamp(Math.round(value), min, max);

/** What is set becomes a whole number in range. What is not set stays exactly as it is. */
export function withFields(
  event: HapticEvent,
  { startMs, durationMs, intensity, frequency, side }: EventFields,
): HapticEvent {
  const shared = {
    startMs: startMs === undefined ? event.startMs : whole(startMs, 0, MAX_EFFECT_MS),
    intensity: intensity === undefined ? event.intensity : whole(intensity, 0, 100),
    frequency: frequency === undefined ? event.frequency : whole(frequency, 0, 100),
    side: side ?? event.side,
  };
  if (event.type === 'transient' || durationMs === undefined) return { ...event, ...shared };
  const lengthMs = whole(durationMs, 1, MAX_EFFECT_MS);
  const curve = event.curve?.map((point) => ({
    ...point,
    timeMs: whole((point.timeMs * lengthMs) / (event.durationMs || 1), 0, lengthMs),
  }));
  return { ...event, ...shared, durationMs: lengthMs, ...(curve && { curve }) };
}

/** Adds a point that changes nothing yet. An event without a curve first gets a point at each end. */
export function withPointAt(
  event: ContinuousEvent,
  offsetMs: number,
): { event: ContinuousEvent; point: number } {
  const curve = event.curve?.length
    ? event.curve
    : [0, event.durationMs].map((timeMs) => curvePointAt([], timeMs));
  const { timeMs, gain, frequencyShift } = curvePointAt(curve, whole(offsetMs, 0, event.durationMs));
  const point = firstIndexWhere(curve, (other) => other.timeMs > timeMs);
  const added = { timeMs, gain: roundTo(gain, 2), frequencyShift: roundTo(frequencyShift, 0) };
  return { event: { ...event, curve: curve.toSpliced(point, 0, added) }, point };
}

/** The middle of the widest stretch between points. */
export function roomiestOffsetMs(event: ContinuousEvent): number {
  const timesMs = [0, ...curveOf(event).map(({ timeMs }) => timeMs), event.durationMs];
  let widest = 1;
  for (let index = 2; index < timesMs.length; index++) {
    if (timesMs[index] - timesMs[index - 1] > timesMs[widest] - timesMs[widest - 1]) widest = index;
  }
  return Math.floor((timesMs[widest - 1] + timesMs[widest]) / 2);
}
