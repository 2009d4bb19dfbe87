// An HE curve starts and ends at zero and has no steps, so each jump becomes a ramp of 1 ms.

import {
  type ContinuousEvent,
  curveOf,
  curvePointAt,
  type HapticEvent,
  slotEndMs,
  sortedByStart,
} from '../../effect/effect';
import type { EventRules } from '../../effect/envelope';
import { withLegalPointCount } from '../../ohos/event-rules';
import { OHOS_LIMITS } from '../../ohos/limits';
import { SHORTEST_BUZZ_MS } from '../../target-models/without-hd';
import { inWholeNumbers } from '../fitting/whole-numbers';

/** Four points, each later than the one before. */
const SHORTEST_CURVE_MS = OHOS_LIMITS.minPoints - 1;

const startsHard = (event: ContinuousEvent): boolean => curvePointAt(curveOf(event), 0).gain > 0;

/** With `leadMs` at 1, the event rises in the ms before its start. At 0, it rises in its own first ms. */
function withSilentEnds(event: ContinuousEvent, leadMs: 0 | 1): ContinuousEvent {
  const source = curveOf(event);
  const { durationMs } = event;
  const lastMs = Math.max(durationMs, SHORTEST_CURVE_MS - leadMs);
  const jumpsMs = source
    .filter(({ timeMs }, index) => source[index + 1]?.timeMs === timeMs)
    .map(({ timeMs }) => timeMs - 1);
  const cornersMs = [-leadMs, 0, ...source.map(({ timeMs }) => timeMs), ...jumpsMs, durationMs, lastMs];
  if (leadMs === 0 && startsHard(event)) cornersMs.push(1);
  if (curvePointAt(source, durationMs).gain > 0) cornersMs.push(durationMs - 1);
  const curve = [...new Set(cornersMs.filter((timeMs) => timeMs >= -leadMs && timeMs <= lastMs))]
    .sort((first, second) => first - second)
    .map((timeMs) => ({
      ...curvePointAt(source, timeMs),
      timeMs: timeMs + leadMs,
      ...((timeMs === -leadMs || timeMs >= durationMs) && { gain: 0 }),
    }));
  return { ...event, startMs: event.startMs - leadMs, durationMs: lastMs + leadMs, curve };
}

function closed(event: ContinuousEvent, leadMs: 0 | 1): ContinuousEvent {
  return withLegalPointCount(inWholeNumbers(withSilentEnds(event, leadMs)) as ContinuousEvent);
}

export const closedHalf = (half: ContinuousEvent): ContinuousEvent | undefined =>
  half.durationMs < SHORTEST_CURVE_MS ? undefined : closed(half, 0);

/** Closing an event adds four points at most, and one for each step in its curve. */
const SURELY_LEGAL_POINTS = (OHOS_LIMITS.maxPoints - 4) / 2;

/** Events pass as they are, since how one is closed depends on its neighbours. */
export const HE_EVENTS: Omit<EventRules, 'lastStartMs'> = {
  // Closing a span's ends can take three points and a ms.
  span: { maxPoints: OHOS_LIMITS.maxPoints - 3, maxDurationMs: OHOS_LIMITS.durationMs - 1 },
  legalise(event) {
    if (event.durationMs > OHOS_LIMITS.durationMs) return undefined;
    if (curveOf(event).length <= SURELY_LEGAL_POINTS) return event;
    return curveOf(withSilentEnds(event, 0)).length <= OHOS_LIMITS.maxPoints ? event : undefined;
  },
};

/**
 * An event leads in from the ms before only if nothing else is there. A phone without HD would fuse it with a
 * neighbour that it reached into, at that neighbour's intensity.
 */
export function withClosedCurves(events: HapticEvent[]): HapticEvent[] {
  let busyUntilMs = 0;
  return sortedByStart(events).map((event, index, sorted) => {
    const hasRoom = event.startMs > busyUntilMs && sorted.at(index + 1)?.startMs !== event.startMs;
    busyUntilMs = Math.max(busyUntilMs, slotEndMs(event), event.startMs + SHORTEST_BUZZ_MS);
    if (event.type === 'transient') return event;
    const leadsIn = hasRoom && startsHard(event) && event.durationMs < OHOS_LIMITS.durationMs;
    return closed(event, leadsIn ? 1 : 0);
  });
}
