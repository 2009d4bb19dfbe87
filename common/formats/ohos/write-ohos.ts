import { type Effect, type HapticEvent, type Side, SIDES } from '../../effect/effect';
import { OHOS_EVENTS } from '../../ohos/event-rules';
import { OHOS_LIMITS } from '../../ohos/limits';
import { fitEvents } from '../fitting/fit-events';
import { asJson, byteLength, type Written } from '../format-writer';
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
export function ohosJson({ created, description }: Effect, channels: Channel[]): object {
  return {
    MetaData: { Create: created, Description: description, Version: 1, ChannelNumber: channels.length },
    Channels: channels.map(({ side, events }) => ({
      Parameters: { Index: SIDES.indexOf(side) },
      Pattern: events.map((event) => eventJson(event, { StartTime: event.startMs })),
    })),
  };
}

export function fitsOhosFile(effect: Effect): boolean {
  const channels = channelsOf(effect.events);
  if (channels.some(({ events }) => events.length > OHOS_LIMITS.eventsPerChannel)) return false;
  return byteLength(asJson(ohosJson(effect, channels), false)) <= OHOS_LIMITS.fileBytes;
}

export function writeOhos(source: Effect): Written {
  const notes: string[] = [];
  const sided = onTwoChannels(source.events);
  if (sided !== source.events)
    notes.push('A file has two channels, so two-sided events were written to both left and right.');
  let header = source;
  const texts = [source.description, source.created];
  if (
    texts.some((text = '') => text.length > TEXT_ALLOWANCE) &&
    !fitsOhosFile({ ...source, events: sided })
  ) {
    const [description, created] = texts.map((text) => text?.slice(0, TEXT_ALLOWANCE));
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
