import {
  type ContinuousEvent,
  curveOf,
  curvePointAt,
  type Effect,
  type HapticEvent,
  MAX_EFFECT_MS,
  SIDES,
} from '../../effect/effect';
import { withEnoughPoints } from '../../ohos/event-rules';
import { EVENTS_PER_SLICE, HE_LIMITS, OHOS_LIMITS } from '../../ohos/limits';
import { type Budget, fitEvents } from '../fitting/fit-events';
import { inWholeNumbers } from '../fitting/whole-numbers';
import { asJson, type Written } from '../format-writer';
import { withKeys } from '../other-keys';
import { eventJson } from './event-json';

/** HE has no empty pattern. */
const SILENT_TAP: HapticEvent = { type: 'transient', startMs: 0, intensity: 0, frequency: 0, side: 'both' };

/** An HE curve starts and ends at zero and has no steps, so each jump becomes a ramp over the ms before it. */
function withSilentEnds(event: ContinuousEvent): ContinuousEvent | undefined {
  const source = curveOf(event);
  const { durationMs } = event;
  const leadMs = event.startMs > 0 && curvePointAt(source, 0).gain > 0 ? 1 : 0;
  const lastMs = Math.max(durationMs, OHOS_LIMITS.minPoints - 1 - leadMs);
  const jumpsMs = source
    .filter(({ timeMs }, index) => source[index + 1]?.timeMs === timeMs)
    .map(({ timeMs }) => timeMs - 1);
  const cornersMs = [-leadMs, 0, ...source.map(({ timeMs }) => timeMs), ...jumpsMs, durationMs, lastMs];
  if (leadMs === 0 && curvePointAt(source, 0).gain > 0) cornersMs.push(1);
  if (curvePointAt(source, durationMs).gain > 0) cornersMs.push(durationMs - 1);
  const curve = [...new Set(cornersMs.filter((timeMs) => timeMs >= -leadMs && timeMs <= lastMs))]
    .sort((first, second) => first - second)
    .map((timeMs) => ({
      ...curvePointAt(source, timeMs),
      timeMs: timeMs + leadMs,
      ...((timeMs === -leadMs || timeMs >= durationMs) && { gain: 0 }),
    }));
  const closed = { ...event, startMs: event.startMs - leadMs, durationMs: lastMs + leadMs, curve };
  if (closed.durationMs > OHOS_LIMITS.durationMs || curve.length > OHOS_LIMITS.maxPoints) return undefined;
  return withEnoughPoints(inWholeNumbers(closed) as ContinuousEvent);
}

const BUDGET: Budget = {
  // Closing the ends can take three points and a ms.
  span: { maxPoints: OHOS_LIMITS.maxPoints - 3, maxDurationMs: OHOS_LIMITS.durationMs - 1 },
  lastStartMs: MAX_EFFECT_MS,
  legalise: withSilentEnds,
  fits: (events) => events.length <= HE_LIMITS.patterns * EVENTS_PER_SLICE,
};

export function writeHe(effect: Effect): Written {
  const fitted = fitEvents(effect.events, BUDGET);
  const events = fitted.events.length > 0 ? fitted.events : [SILENT_TAP];
  const PatternList: object[] = [];
  for (let first = 0, startMs = -1; first < events.length; first += EVENTS_PER_SLICE) {
    startMs = Math.max(startMs + 1, events[first].startMs);
    const Pattern = events.slice(first, first + EVENTS_PER_SLICE).map((event) =>
      eventJson(event, {
        RelativeTime: Math.max(0, event.startMs - startMs),
        Index: SIDES.indexOf(event.side),
      }),
    );
    PatternList.push({ AbsoluteTime: startMs, Pattern });
  }
  const { created, description, otherKeys = {} } = effect;
  const Metadata = withKeys({ Version: 2, Created: created, Description: description }, otherKeys.Metadata);
  return {
    content: asJson(withKeys({ Metadata, PatternList }, otherKeys.he), events.length <= 1000),
    eventsDropped: fitted.eventsDropped,
  };
}
