import { roomiestOffsetMs, withPointAt } from '../edit/event-edits';
import { type ContinuousEvent, curveOf } from '../effect/effect';
import type { EventRules } from '../effect/envelope';
import { OHOS_LIMITS } from './limits';

/** A device wants four points at least. They are added in the widest stretches, where they change nothing. */
export function withEnoughPoints(event: ContinuousEvent): ContinuousEvent {
  if (!event.curve || event.curve.length >= OHOS_LIMITS.minPoints) return event;
  return withEnoughPoints(withPointAt(event, roomiestOffsetMs(event)).event);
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
