import { type Effect, type HapticEvent, MAX_EFFECT_MS, SIDES } from '../../effect/effect';
import { phrase } from '../../language/translate';
import { HE_LIMITS } from '../../ohos/limits';
import { parcelBytes, type Slice, startsMotor } from '../../target-models/openharmony';
import { fitEvents } from '../fitting/fit-events';
import { onBothSides } from '../fitting/one-motor';
import { eventsIn, inSlices } from '../fitting/slicing';
import { asJson, type WriteOptions, type Written } from '../format-writer';
import { withKeys } from '../other-keys';
import { eventJson } from './event-json';
import { closedHalf, HE_EVENTS, withClosedCurves } from './he-curves';

/** HE has no empty pattern. */
const SILENT_TAP: HapticEvent = { type: 'transient', startMs: 0, intensity: 0, frequency: 0, side: 'both' };
const ONE_SIDED = phrase`A phone starts no motor for an HE file whose events are all left or right, so they are written for both sides.`;

function patternsOf(events: HapticEvent[], { keepsEvents }: WriteOptions): Slice[] | undefined {
  if (parcelBytes(0, events) > HE_LIMITS.parcelBytes) return undefined;
  return inSlices(withClosedCurves(events), {
    isFilled: false,
    legaliseHalf: keepsEvents ? undefined : closedHalf,
    fits: (slices) =>
      slices.length <= HE_LIMITS.patterns &&
      parcelBytes(slices.length, eventsIn(slices)) <= HE_LIMITS.parcelBytes,
  });
}

function patternJson({ startMs, events }: Slice): object {
  const Pattern = events.map((event) =>
    eventJson(event, { RelativeTime: event.startMs - startMs, Index: SIDES.indexOf(event.side) }),
  );
  return { AbsoluteTime: startMs, Pattern };
}

export function writeHe(effect: Effect, name: string, options: WriteOptions): Written {
  const fitted = fitEvents(effect.events, {
    ...HE_EVENTS,
    lastStartMs: MAX_EFFECT_MS,
    fits: (events) => patternsOf(events, options) !== undefined,
  });
  const patterns = patternsOf(fitted.events.length > 0 ? fitted.events : [SILENT_TAP], options) ?? [];
  const events = eventsIn(patterns);
  // Judged by what is left after fitting, which may have dropped the only two-sided event.
  if (!options.keepsEvents && events.length > 0 && !startsMotor(events)) {
    const twoSided = writeHe({ ...effect, events: onBothSides(effect.events) }, name, options);
    return { ...twoSided, notes: [ONE_SIDED.text] };
  }
  const { created, description, otherKeys = {} } = effect;
  const Metadata = withKeys({ Version: 2, Created: created, Description: description }, otherKeys.Metadata);
  const json = withKeys({ Metadata, PatternList: patterns.map(patternJson) }, otherKeys.he);
  return { content: asJson(json, events.length <= 1000), eventsDropped: fitted.eventsDropped };
}
