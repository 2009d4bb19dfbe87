import { type Effect, type HapticEvent, type Side, SIDES } from '../../effect/effect';
import { OHOS_EVENTS } from '../../ohos/event-rules';
import { OHOS_LIMITS } from '../../ohos/limits';
import { cutText } from '../../text';
import { fitEvents } from '../fitting/fit-events';
import { asJson, byteLength, type Written } from '../format-writer';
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

/** A file has two channels, so where all three sides are used, a two-sided event is written to both. */
export function onTwoChannels(events: HapticEvent[]): HapticEvent[] {
  if (sidesIn(events).length < SIDES.length) return events;
  return events.flatMap((event) =>
    event.side === 'both' ? (['left', 'right'] as const).map((side) => ({ ...event, side })) : event,
  );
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

export function writeOhos(effect: Effect): Written {
  const notes: string[] = [];
  const isCrowded = hasOtherKeys(effect) && packedBytes(effect) > OHOS_LIMITS.fileBytes;
  const source = isCrowded ? withoutOtherKeys(effect) : effect;
  if (isCrowded) notes.push('Keys that a phone does not read were left out, to leave room for the events.');
  const sided = onTwoChannels(source.events);
  if (sided !== source.events)
    notes.push('A file has two channels, so two-sided events were written to both left and right.');
  let header = source;
  const texts = [source.description, source.created];
  if (
    texts.some((text = '') => text.length > TEXT_ALLOWANCE) &&
    !fitsOhosFile({ ...source, events: sided })
  ) {
    const [description, created] = texts.map((text) => text && cutText(text, TEXT_ALLOWANCE));
    header = { ...source, description, created };
    notes.push(`The description was cut to ${TEXT_ALLOWANCE} characters, to leave room for the events.`);
  }
  const { events, eventsDropped } = fitEvents(sided, {
    ...OHOS_EVENTS,
    fits: (fitted) => fitsOhosFile({ ...header, events: fitted }),
  });
  const json = ohosJson(header, channelsOf(events));
  const indented = asJson(json);
  return {
    content: byteLength(indented) <= OHOS_LIMITS.fileBytes ? indented : asJson(json, false),
    eventsDropped,
    notes,
  };
}
