import { roomiestOffsetMs, withPointAt } from '../edit/event-edits';
import { type ContinuousEvent, curveOf, curvePointAt } from '../effect/effect';
import type { EventRules } from '../effect/envelope';
import { OHOS_LIMITS } from './limits';

/** A device wants four points at least. They are added in the widest stretches, where they change nothing. */
export function withEnoughPoints(event: ContinuousEvent): ContinuousEvent {
  if (!event.curve || event.curve.length >= OHOS_LIMITS.minPoints) return event;
  return withEnoughPoints(withPointAt(event, roomiestOffsetMs(event)).event);
}

/** Points are added where they change nothing, or taken out where that changes least. The ends stay. */
export function withLegalPointCount(event: ContinuousEvent): ContinuousEvent {
  const curve = curveOf(event);
  if (curve.length <= OHOS_LIMITS.maxPoints) return withEnoughPoints(event);
  const harms = curve.slice(1, -1).map((point, index) => {
    const without = curvePointAt([curve[index], curve[index + 2]], point.timeMs);
    return (
      100 * Math.abs(point.gain - without.gain) + Math.abs(point.frequencyShift - without.frequencyShift) / 2
    );
  });
  return withLegalPointCount({ ...event, curve: curve.toSpliced(1 + harms.indexOf(Math.min(...harms)), 1) });
}

/** The rules for single events, which files, patterns and effects made of sounds share. */
export const OHOS_EVENTS: EventRules = {
  span: { maxPoints: OHOS_LIMITS.maxPoints, maxDurationMs: OHOS_LIMITS.durationMs },
  lastStartMs: OHOS_LIMITS.startMs,
  legalise(event) {
    const curve = curveOf(event);
    const isLegal =
      event.durationMs <= OHOS_LIMITS.durationMs &&
      curve.length <= OHOS_LIMITS.maxPoints &&
      curve.every(({ timeMs }) => timeMs <= event.durationMs);
    return isLegal ? withEnoughPoints(event) : undefined;
  },
};
