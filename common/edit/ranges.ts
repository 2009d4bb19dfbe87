import { type Effect, type HapticEvent, slotEndMs, sortedByStart } from '../effect/effect';
import type { TimeRange } from '../effect/outline';
import { canSplit, halvesOf } from './split-join';

/** A transient belongs where it starts, and a continuous event is split at the range's ends. */
function cutAtEnds(events: HapticEvent[], { fromMs, toMs }: TimeRange): HapticEvent[] {
  const cutAt =
    (timeMs: number) =>
    (event: HapticEvent): HapticEvent[] =>
      canSplit(event, timeMs) ? halvesOf(event, timeMs) : [event];
  return events.flatMap(cutAt(fromMs)).flatMap(cutAt(toMs));
}

export const touches = (event: HapticEvent, { fromMs, toMs }: TimeRange): boolean =>
  event.startMs < toMs &&
  (event.startMs >= fromMs || (event.type === 'continuous' && slotEndMs(event) > fromMs));

/** Within the range the new events play, and outside it the effect's own. */
export function replacedWithin(effect: Effect, events: HapticEvent[], range: TimeRange): Effect {
  const kept = cutAtEnds(effect.events, range).filter((event) => !touches(event, range));
  const added = cutAtEnds(events, range).filter((event) => touches(event, range));
  return { ...effect, events: sortedByStart([...kept, ...added]) };
}
