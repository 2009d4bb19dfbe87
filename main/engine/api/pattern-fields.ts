import { DEFAULT_FREQUENCY } from '../../../common/effect/effect';
import { OHOS_LIMITS } from '../../../common/ohos/limits';
import { type Fields, type Range, requireObject, requireWhole, shown } from './arguments';
import { invalid } from './errors';
import type { TransientParam, VibratorCurvePoint, VibratorEvent } from './types';

// The builder and `startVibration` check an event with the same ranges.
export const TIME: Range = [0, OHOS_LIMITS.startMs];
export const DURATION: Range = [1, OHOS_LIMITS.durationMs];
export const PERCENT: Range = [0, 100];

export type CheckedPoint = Required<VibratorCurvePoint>;
export type CheckedEvent = Required<Omit<VibratorEvent, 'points'>> & { points: CheckedPoint[] };

export function wholeField(
  fields: Fields,
  key: string,
  path: string,
  range: Range,
  fallback: number,
): number {
  return key in fields ? requireWhole(fields[key], `${path}.${key}`, range) : fallback;
}

export function readTone(fields: Fields, path: string): Required<TransientParam> {
  return {
    intensity: wholeField(fields, 'intensity', path, PERCENT, 100),
    frequency: wholeField(fields, 'frequency', path, PERCENT, DEFAULT_FREQUENCY),
    index: wholeField(fields, 'index', path, [0, 2], 0),
  };
}

/** `readIntensity` gives a point's intensity as 0..100, from whichever scale the caller uses. */
export function readPoints(
  fields: Fields,
  path: string,
  durationMs: number,
  readIntensity: (value: unknown, name: string) => number,
): CheckedPoint[] {
  const points = 'points' in fields ? fields.points : [];
  const { minPoints, maxPoints } = OHOS_LIMITS;
  if (!Array.isArray(points)) throw invalid(`${path}.points must be an array, not ${shown(points)}`);
  if (points.length > 0 && (points.length < minPoints || points.length > maxPoints)) {
    throw invalid(
      `${path}.points must be empty or hold ${minPoints} to ${maxPoints} points, not ${points.length}`,
    );
  }
  return Array.from(points, (item, index) => {
    const name = `${path}.points[${index}]`;
    const point = requireObject(item, name);
    return {
      time: requireWhole(point.time, `${name}.time`, [0, durationMs]),
      intensity: 'intensity' in point ? readIntensity(point.intensity, `${name}.intensity`) : 100,
      frequency: wholeField(point, 'frequency', name, [-100, 100], 0),
    };
  });
}

export function requireEventCount(count: number): void {
  const limit = OHOS_LIMITS.eventsPerChannel;
  if (count < 1 || count > limit) throw invalid(`a pattern needs 1 to ${limit} events, not ${count}`);
}
