import { type Effect, type HapticEvent, type Side, SIDES } from '../../effect/effect';
import { t } from '../../language/translate';
import { OHOS_EVENTS, withLegalPointCount } from '../../ohos/event-rules';
import { OHOS_LIMITS } from '../../ohos/limits';
import { cutText, plural } from '../../text';
import { fitEvents } from '../fitting/fit-events';
import { onBothSides } from '../fitting/one-motor';
import { eventsIn, inSlices } from '../fitting/slicing';
import { asJson, byteLength, type WriteOptions, type Written } from '../format-writer';
import { hasOtherKeys, withKeys, withoutOtherKeys } from '../other-keys';
import { eventJson } from './event-json';

/** A longer text is cut if the file would not fit otherwise. */
const TEXT_ALLOWANCE = 1000;

interface Channel {
  side: Side;
  events: HapticEvent[];
}

const sidesIn = (events: HapticEvent[]): Side[] =>
  SIDES.filter((side) => events.some((event) => event.side === side));

/** A file has two channels, and a phone plays both on one motor, so an event must not stand in both. */
export function onTwoChannels(events: HapticEvent[]): HapticEvent[] {
  return sidesIn(events).length < SIDES.length ? events : onBothSides(events);
}

/** With one side only, events past the 128th go to a second channel of the same index. */
export function channelsOf(events: HapticEvent[]): Channel[] {
  const sides = sidesIn(events);
  if (sides.length > 1)
    return sides.map((side) => ({ side, events: events.filter((event) => event.side === side) }));
  const side = sides.at(0) ?? 'both';
  const limit = OHOS_LIMITS.eventsPerChannel;
  return [events.slice(0, limit), ...(events.length > limit ? [events.slice(limit)] : [])].map((part) => ({
    side,
    events: part,
  }));
}

/** The effect in the format's layout, whether or not it keeps the format's limits. */
export function ohosJson({ created, description, otherKeys = {} }: Effect, channels: Channel[]): object {
  const MetaData = withKeys(
    { Create: created, Description: description, Version: 1, ChannelNumber: channels.length },
    otherKeys.MetaData,
  );
  const Channels = channels.map(({ side, events }) => {
    const Parameters = withKeys({ Index: SIDES.indexOf(side) }, otherKeys[`Channels.${side}.Parameters`]);
    const Pattern = events.map((event) => eventJson(event, { StartTime: event.startMs }));
    return withKeys({ Parameters, Pattern }, otherKeys[`Channels.${side}`]);
  });
  return withKeys({ MetaData, Channels }, otherKeys.ohos);
}

/** Without white space, which is how a file is written if it would not fit otherwise. */
export function packedBytes(effect: Effect): number {
  return byteLength(asJson(ohosJson(effect, channelsOf(onTwoChannels(effect.events))), false));
}

export function fitsOhosFile(effect: Effect): boolean {
  const channels = channelsOf(effect.events);
  if (channels.some(({ events }) => events.length > OHOS_LIMITS.eventsPerChannel)) return false;
  return packedBytes(effect) <= OHOS_LIMITS.fileBytes;
}

/** The events as they are written, so that a phone plays each to its end. Undefined if they do not fit. */
function arranged(
  header: Effect,
  events: HapticEvent[],
  { keepsEvents }: WriteOptions,
): HapticEvent[] | undefined {
  if (events.length > OHOS_LIMITS.channels * OHOS_LIMITS.eventsPerChannel) return undefined;
  if (keepsEvents) return fitsOhosFile({ ...header, events }) ? events : undefined;
  const slices = inSlices(events, {
    isFilled: true,
    legaliseHalf: withLegalPointCount,
    fits: (tried) => fitsOhosFile({ ...header, events: eventsIn(tried) }),
  });
  return slices && eventsIn(slices);
}

export function writeOhos(effect: Effect, _name: string, options: WriteOptions): Written {
  const notes: string[] = [];
  const isCrowded = hasOtherKeys(effect) && packedBytes(effect) > OHOS_LIMITS.fileBytes;
  const source = isCrowded ? withoutOtherKeys(effect) : effect;
  if (isCrowded) notes.push(t`Keys that a phone does not read were left out, to leave room for the events.`);
  const sided = onTwoChannels(source.events);
  if (sided !== source.events)
    notes.push(
      t`A file has two channels, so an effect with left, right and two-sided events is written for both sides.`,
    );
  let header = source;
  const texts = [source.description, source.created];
  if (
    texts.some((text = '') => text.length > TEXT_ALLOWANCE) &&
    !fitsOhosFile({ ...source, events: sided })
  ) {
    const [description, created] = texts.map((text) => text && cutText(text, TEXT_ALLOWANCE));
    header = { ...source, description, created };
    notes.push(t`The description was cut to ${TEXT_ALLOWANCE} characters, to leave room for the events.`);
  }
  const fitted = fitEvents(sided, {
    ...OHOS_EVENTS,
    fits: (tried) => arranged(header, tried, options) !== undefined,
  });
  const events = arranged(header, fitted.events, options) ?? [];
  if (events.length > fitted.events.length) {
    const added = plural(events.length - fitted.events.length, 'event');
    notes.push(
      t`A phone stops what is playing at every 17th event. Splitting and silent fillers avoid that, and add ${added}.`,
    );
  }
  const json = ohosJson(header, channelsOf(events));
  const indented = asJson(json);
  return {
    content: byteLength(indented) <= OHOS_LIMITS.fileBytes ? indented : asJson(json, false),
    eventsDropped: fitted.eventsDropped,
    notes,
  };
}
