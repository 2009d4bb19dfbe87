import { buzz, type Effect, type HapticEvent } from '../../effect/effect';
import { phrase, t } from '../../language/translate';
import { OHOS_EVENTS, withLegalPointCount } from '../../ohos/event-rules';
import { patternScript, patternsScript } from '../../ohos/script-code';
import { type Slice, slicesOfCalls, startsMotor } from '../../target-models/openharmony';
import { fitEvents } from '../fitting/fit-events';
import { onBothSides } from '../fitting/one-motor';
import { inSlices } from '../fitting/slicing';
import type { Written } from '../format-writer';
import { headerComment } from './code-text';

/** Our own limit, which keeps the code to a size that an editor opens. */
const MAX_EVENTS = 2048;
const ONE_SIDED = phrase`A phone may start no motor for a pattern whose events are all left or right, so they are written for both sides.`;

function patternsOf(events: HapticEvent[]): Slice[] | undefined {
  if (events.length > MAX_EVENTS) return undefined;
  return inSlices(events, { isFilled: false, legaliseHalf: withLegalPointCount, fits: () => true });
}

export function writeArkTs(effect: Effect, name: string): Written {
  // The builder takes no event of length 0, and no empty pattern.
  const source = effect.events.filter((event) => event.type === 'transient' || event.durationMs >= 0.5);
  const { events, eventsDropped } = fitEvents(source, {
    ...OHOS_EVENTS,
    fits: (tried) => patternsOf(tried) !== undefined,
  });
  const patterns = patternsOf(events.length > 0 ? events : [buzz(0, 1, 0)]) ?? [];
  if (!patterns.every((pattern) => startsMotor(pattern.events))) {
    const twoSided = writeArkTs({ ...effect, events: onBothSides(source) }, name);
    return { ...twoSided, notes: [...(twoSided.notes ?? []), ONE_SIDED.text] };
  }
  const isOne = patterns.length === 1;
  const timed = t`A phone takes 16 events at a time, so timers start ${patterns.length} patterns. A busy app can start one late, which a file avoids.`;
  return {
    content: [
      ...headerComment(name, effect),
      isOne ? patternScript(patterns[0]) : patternsScript(patterns),
    ].join('\n'),
    slices: slicesOfCalls(patterns),
    eventsDropped,
    notes: isOne ? [] : [timed],
  };
}
