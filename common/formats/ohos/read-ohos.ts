import type { OtherKeys, Side } from '../../effect/effect';
import { phrase, t } from '../../language/translate';
import { OHOS_LIMITS } from '../../ohos/limits';
import { plural } from '../../text';
import type { Findings } from '../findings';
import { type Content, isWithinEventLimit, metadataOf, type FormatReader } from '../format-reader';
import { expectList, expectObject, mismatch, missing, numberIn } from '../json/expect';
import type { Field } from '../json/field';
import { gathered, keysBeside } from '../other-keys';
import { contextFor, readEvent, unwrapEvents } from './read-event';
import { readSide, readWhole, type WholeRule } from './values';

const START_TIME: WholeRule = {
  min: 0,
  max: OHOS_LIMITS.startMs,
  unit: 'ms',
  ifOver: phrase`Start the event within the first 30 minutes.`,
};

interface Channel {
  index: Field;
  side?: Side;
  events: Field[];
}

function checkMetaData(metaData: Field, channelCount: number | undefined, findings: Findings): void {
  if (!metaData.isObject) {
    return findings.refuse(metaData, mismatch(metaData, t`an object with Version and ChannelNumber`));
  }
  const version = metaData.get('Version');
  if ((numberIn(version) ?? 1) !== 1) {
    findings.exceed(version, t`A device reads only version 1, not ${version.shown}. Write 1.0.`);
  } else if (version.value !== 1)
    findings.refuse(version, mismatch(version, t`the number 1.0, without quotes`));

  const declared = metaData.get('ChannelNumber');
  if (typeof declared.value !== 'number') {
    findings.refuse(declared, mismatch(declared, t`the number 1 or 2, without quotes`));
  } else if (channelCount !== undefined && Math.trunc(declared.value) !== channelCount) {
    const count = plural(channelCount, 'channel');
    findings.refuse(declared, t`This says ${declared.shown}, but the file has ${count}. Make the two agree.`);
  }
}

function readChannel(channel: Field, findings: Findings): Channel[] {
  if (!expectObject(channel, findings, phrase`Parameters and Pattern`)) return [];
  const parameters = channel.get('Parameters');
  const index = parameters.get('Index');
  const side = expectObject(parameters, findings, phrase`an Index`) && readSide(index, findings);
  const pattern = channel.get('Pattern');
  if (!pattern.exists) {
    findings.refuse(pattern, missing(pattern, t`a list of events; an empty list will do`));
    return [{ index, side, events: [] }];
  }
  const items = expectList(pattern, findings, phrase`events`) ?? [];
  const limit = OHOS_LIMITS.eventsPerChannel;
  if (items.length > limit) {
    findings.refuse(
      pattern,
      t`${items.length} events are over the limit of ${limit} a channel. Remove or merge some.`,
    );
  }
  return [{ index, side, events: unwrapEvents(items, findings) }];
}

function otherKeysOf(root: Field, channels: Channel[]): OtherKeys {
  const places: OtherKeys = {
    ohos: keysBeside('MetaData', 'Channels')(root),
    MetaData: keysBeside('Create', 'Description', 'Version', 'ChannelNumber')(root.get('MetaData')),
  };
  for (const { index, side = 'both' } of channels) {
    places[`Channels.${side}`] ??= keysBeside('Parameters', 'Pattern')(index.parent?.parent);
    places[`Channels.${side}.Parameters`] ??= keysBeside('Index')(index.parent);
  }
  return places;
}

function read(root: Field, findings: Findings, sizeBytes: number): Content | undefined {
  if (sizeBytes > OHOS_LIMITS.fileBytes) {
    findings.refuse(
      0,
      t`The file has ${sizeBytes} bytes, over the limit of ${OHOS_LIMITS.fileBytes}. Remove white space, or some events.`,
    );
  }
  const metaData = root.get('MetaData');
  const list = root.get('Channels');
  const items = expectList(list, findings, phrase`one or two channels`);
  checkMetaData(metaData, items?.length, findings);
  if (!items) return undefined;
  if (items.length < 1 || items.length > OHOS_LIMITS.channels) {
    findings.refuse(
      list,
      t`The file has ${plural(items.length, 'channel')}, and a device takes 1 or 2. Use one or two.`,
    );
  }
  const count = items.reduce((sum, channel) => sum + channel.get('Pattern').length, 0);
  if (!isWithinEventLimit(count, findings)) return undefined;

  const channels = items.flatMap((channel) => readChannel(channel, findings));
  const context = contextFor(
    channels.flatMap(({ events }) => events),
    findings,
    false,
  );
  const found = channels.flatMap(({ side = 'both', events }) =>
    events.flatMap((field) => {
      const event = readEvent(field, readWhole(field.get('StartTime'), findings, START_TIME), side, context);
      return event ? { event, field } : [];
    }),
  );
  found.sort((first, second) => first.event.startMs - second.event.startMs);
  const loneLeftChannel = items.length === 1 && channels[0]?.side === 'left';
  if (loneLeftChannel) {
    findings.note(
      channels[0].index,
      t`Index 1 means left, but older releases required it to mean the only motor. If that was meant, play it on both sides.`,
    );
  }
  const metadata = metadataOf(metaData.get('Description'), metaData.get('Create'));
  return {
    effect: {
      events: found.map(({ event }) => event),
      ...metadata,
      ...gathered(otherKeysOf(root, channels)),
    },
    loneLeftChannel,
    eventFields: found.map(({ field }) => field),
  };
}

export const ohosReader: FormatReader = {
  format: 'ohos',
  recognises: (root) => root.get('Channels').exists,
  read,
};
