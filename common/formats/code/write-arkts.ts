import { buzz, type Effect } from '../../effect/effect';
import { OHOS_EVENTS } from '../../ohos/event-rules';
import { OHOS_LIMITS, EVENTS_PER_SLICE } from '../../ohos/limits';
import { patternScript } from '../../ohos/script-code';
import { fitEvents } from '../fitting/fit-events';
import type { Written } from '../format-writer';
import { headerComment } from './code-text';

export function writeArkTs(effect: Effect, name: string): Written {
  // The builder takes no event of length 0, and no empty pattern.
  const source = effect.events.filter((event) => event.type === 'transient' || event.durationMs >= 0.5);
  const { events, eventsDropped } = fitEvents(source, {
    ...OHOS_EVENTS,
    fits: ({ length }) => length <= OHOS_LIMITS.eventsPerChannel,
  });
  const result = { events: events.length > 0 ? events : [buzz(0, 1, 0)] };
  const code = patternScript(result);
  const tooMany = `Phones refuse a pattern of more than ${EVENTS_PER_SLICE} events, and this has ${events.length}. Ship it as OpenHarmony JSON instead.`;
  return {
    content: [...headerComment(name, effect), code].join('\n'),
    result,
    eventsDropped,
    notes: events.length > EVENTS_PER_SLICE ? [tooMany] : [],
  };
}
