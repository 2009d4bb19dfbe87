import { roomiestOffsetMs, withPointAt } from '../../edit/event-edits';
import type { ContinuousEvent, CurvePoint, HapticEvent } from '../../effect/effect';
import { roundTo } from '../../numbers';
import { OHOS_LIMITS } from '../ohos/limits';

function wholePoint({ timeMs, gain, frequencyShift }: CurvePoint): CurvePoint {
  return { timeMs: Math.round(timeMs), gain: roundTo(gain, 2), frequencyShift: roundTo(frequencyShift, 0) };
}

/** The event as a device stores it: whole numbers, and gains in hundredths. */
export function inWholeNumbers(event: HapticEvent): HapticEvent {
  const whole = {
    startMs: Math.round(event.startMs),
    intensity: Math.round(event.intensity),
    frequency: Math.round(event.frequency),
  };
  if (event.type === 'transient') return { ...event, ...whole };
  const { curve, ...plain } = event;
  const durationMs = Math.round(event.durationMs);
  return { ...plain, ...whole, durationMs, ...(curve?.length && { curve: curve.map(wholePoint) }) };
}

/** A device wants four points at least. They are added in the widest stretches, where they change nothing. */
export function withEnoughPoints(event: ContinuousEvent): ContinuousEvent {
  if (!event.curve || event.curve.length >= OHOS_LIMITS.minPoints) return event;
  return withEnoughPoints(withPointAt(event, roomiestOffsetMs(event)).event);
}
