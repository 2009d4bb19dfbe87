import { type HapticEvent, MAX_EFFECT_MS } from '../../effect/effect';
import { phrase, t } from '../../language/translate';
import { EVENTS_PER_SLICE, HE_LIMITS } from '../../ohos/limits';
import { type HePattern, parcelBytes } from '../../target-models/openharmony';
import { plural } from '../../text';
import type { Findings } from '../findings';
import { type Content, isWithinEventLimit, metadataOf, type FormatReader } from '../format-reader';
import { expectList, expectObject, mismatch } from '../json/expect';
import type { Field } from '../json/field';
import { gathered, keysBeside } from '../other-keys';
import type { CurveContext } from './read-curve';
import { contextFor, readEvent, unwrapEvents } from './read-event';
import { readSide, readWhole, type WholeRule } from './values';

const TIME: WholeRule = { min: 0, max: MAX_EFFECT_MS, unit: 'ms' };

interface Pattern {
  startMs?: number;
  events: Field[];
}

interface Found {
  event: HapticEvent;
  field: Field;
  patternIndex: number;
}

/** A device goes by the version number. Where that is wrong or missing, the layout still tells. */
function readVersion(root: Field, findings: Findings): 1 | 2 {
  const field = root.get('Metadata').get('Version');
  const stated = typeof field.value === 'number' ? Math.trunc(field.value) : undefined;
  if (stated === 1 && root.get('Pattern').exists) return 1;
  const version = root.get('PatternList').exists ? 2 : 1;
  if (stated !== version)
    findings.refuse(field, mismatch(field, t`the number ${version}, to match the file's layout`));
  return version;
}

function readPattern(field: Field, findings: Findings): Field[] {
  const items = expectList(field, findings, phrase`events`);
  const limit = EVENTS_PER_SLICE;
  if (items && (items.length < 1 || items.length > limit)) {
    const remedy = items.length ? t`Spread them over a PatternList.` : t`Add an event.`;
    findings.refuse(
      field,
      t`The pattern has ${plural(items.length, 'event')}; a device takes 1 to ${limit}. ${remedy}`,
    );
  }
  return unwrapEvents(items ?? [], findings);
}

function readPatternList(list: Field, findings: Findings): Pattern[] {
  const entries = expectList(list, findings, phrase`patterns`);
  if (entries && (entries.length < 1 || entries.length > HE_LIMITS.patterns)) {
    const remedy = entries.length ? t`Split the file.` : t`Add a pattern.`;
    const count = plural(entries.length, 'pattern');
    findings.refuse(list, t`The list has ${count}; a device takes 1 to ${HE_LIMITS.patterns}. ${remedy}`);
  }
  let previousMs = -1;
  return (entries ?? []).flatMap((entry) => {
    if (!expectObject(entry, findings, phrase`AbsoluteTime and Pattern`)) return [];
    const time = entry.get('AbsoluteTime');
    const startMs = readWhole(time, findings, TIME);
    if (startMs !== undefined && startMs <= previousMs) {
      findings.refuse(
        time,
        t`${startMs} is not later than the pattern before, at ${previousMs} ms. Sort the patterns.`,
      );
    }
    previousMs = startMs ?? previousMs;
    return { startMs, events: readPattern(entry.get('Pattern'), findings) };
  });
}

function readEvents({ startMs = 0, events }: Pattern, patternIndex: number, context: CurveContext): Found[] {
  const { findings } = context;
  let previousMs = 0;
  return events.flatMap((field) => {
    const time = field.get('RelativeTime');
    const offsetMs = readWhole(time, findings, { ...TIME, max: MAX_EFFECT_MS - startMs });
    if (offsetMs !== undefined && offsetMs < previousMs) {
      findings.refuse(
        time,
        t`${offsetMs} is earlier than the event before, at ${previousMs} ms. Sort the events.`,
      );
    }
    previousMs = offsetMs ?? previousMs;
    const index = field.get('Index');
    const side = (index.exists && readSide(index, findings)) || 'both';
    const event = readEvent(field, offsetMs === undefined ? undefined : startMs + offsetMs, side, context);
    return event ? { event, field, patternIndex } : [];
  });
}

function checkParcel(list: Field, events: HapticEvent[], findings: Findings): void {
  const bytes = parcelBytes(list.length, events);
  if (bytes <= HE_LIMITS.parcelBytes) return;
  const [size, limit] = [bytes, HE_LIMITS.parcelBytes].map((number) => number.toLocaleString('en-US'));
  findings.refuse(
    list,
    t`The events take ${size} bytes on their way to a phone's service, which has room for ${limit}. Remove events or points, or convert the file.`,
  );
}

function read(root: Field, findings: Findings): Content | undefined {
  const isList = readVersion(root, findings) === 2;
  const list = root.get('PatternList');
  const count = (isList ? list.items() : [root]).reduce((sum, entry) => sum + entry.get('Pattern').length, 0);
  if (!isWithinEventLimit(count, findings)) return undefined;

  const patterns: Pattern[] = isList
    ? readPatternList(list, findings)
    : [{ events: readPattern(root.get('Pattern'), findings) }];
  const context = contextFor(
    patterns.flatMap(({ events }) => events),
    findings,
    true,
  );
  const found = patterns.flatMap((pattern, index) => readEvents(pattern, index, context));
  found.sort((first, second) => first.event.startMs - second.event.startMs);
  const events = found.map(({ event }) => event);
  if (isList) checkParcel(list, events, findings);
  const hePatterns = patterns.map(({ startMs = 0 }): HePattern => ({ startMs, eventIndexes: [] }));
  found.forEach(({ patternIndex }, index) => hePatterns[patternIndex].eventIndexes.push(index));
  const metadata = root.get('Metadata');
  const others = gathered({
    he: keysBeside('Metadata', 'Pattern', 'PatternList')(root),
    Metadata: keysBeside('Version', 'Created', 'Description')(metadata),
    // Events are grouped anew when they are written, so this is only to tell that these are lost.
    PatternList: list.items().map(keysBeside('AbsoluteTime', 'Pattern')).find(Boolean),
  });
  return {
    effect: { events, ...metadataOf(metadata.get('Description'), metadata.get('Created')), ...others },
    hePatterns,
    eventFields: found.map(({ field }) => field),
  };
}

export const heReader: FormatReader = {
  format: 'he',
  recognises: (root) => root.get('PatternList').exists || root.get('Pattern').exists,
  read,
};
