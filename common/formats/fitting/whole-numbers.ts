import type { CurvePoint, HapticEvent } from '../../effect/effect';
import { roundTo } from '../../numbers';

function wholePoint({ timeMs, gain, frequencyShift, ...rest }: CurvePoint): CurvePoint {
  return {
    ...rest,
    timeMs: Math.round(timeMs),
    gain: roundTo(gain, 2),
    frequencyShift: roundTo(frequencyShift, 0),
  };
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
