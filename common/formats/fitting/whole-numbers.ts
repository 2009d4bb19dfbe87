import { type ContinuousEvent, type CurvePoint, curvePointAt, type HapticEvent } from '../../effect/effect';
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
  const curve = [...event.curve];
  while (curve.length < OHOS_LIMITS.minPoints) {
    const timesMs = [0, ...curve.map(({ timeMs }) => timeMs), event.durationMs];
    const widths = timesMs.slice(1).map((timeMs, index) => timeMs - timesMs[index]);
    const widest = widths.indexOf(Math.max(...widths));
    const timeMs = timesMs[widest] + Math.floor(widths[widest] / 2);
    curve.splice(
      curve.findLastIndex((point) => point.timeMs <= timeMs) + 1,
      0,
      wholePoint(curvePointAt(event.curve, timeMs)),
    );
  }
  return { ...event, curve };
}
