import {
  type CurvePoint,
  type Effect,
  type HapticEvent,
  type HasOtherKeys,
  type Marker,
  type OtherKeys,
  MAX_EFFECT_MS,
  SIDES,
} from '../../effect/effect';
import { phrase, t } from '../../language/translate';
import { PRESET_ID, type PresetLabels, tidyTags } from '../../library/preset';
import { type MediaLink, mediaLinkSchema } from '../../sound/media-link';
import type { Findings } from '../findings';
import { type Content, isWithinEventLimit, metadataOf, type FormatReader } from '../format-reader';
import { expectList, mismatch, numberWithin } from '../json/expect';
import { Field } from '../json/field';
import { gathered, keysBeside } from '../other-keys';
import { PRESET_FORMAT, PRESET_VERSION } from './write-preset';

const TIME = [0, MAX_EFFECT_MS] as const;
const PERCENT = [0, 100] as const;
const OWN_KEY = /^(format|version|id|name|tags|favourite|addedAt|description|created|events)$/i;
const otherPointKeys = keysBeside('timeMs', 'gain', 'frequencyShift');
const otherEventKeys = keysBeside('type', 'startMs', 'durationMs', 'intensity', 'frequency', 'side', 'curve');

/** `sourceKeys` holds the other keys of the file that the effect came from, by their place in it. */
function areSourceKeys(value: unknown): value is OtherKeys {
  const isObject = (candidate: unknown): boolean => new Field(candidate).isObject;
  const places = isObject(value) ? Object.values(value as object) : [];
  return places.length > 0 && places.every(isObject);
}

function keysOfItem(others: Record<string, unknown> | undefined): HasOtherKeys {
  if (!others) return {};
  const { sourceKeys, ...own } = others;
  if (!areSourceKeys(sourceKeys)) return gathered({ preset: others });
  return gathered({ ...sourceKeys, preset: Object.keys(own).length > 0 ? own : undefined });
}

function oneOf<T extends string>(field: Field, findings: Findings, choices: readonly T[]): T {
  return (
    choices.find((choice) => choice === field.value) ??
    findings.fail(field, mismatch(field, t`one of ${choices.join(', ')}`)) ??
    choices[0]
  );
}

function readCurve(field: Field, findings: Findings): CurvePoint[] {
  return (expectList(field, findings, phrase`points`) ?? [])
    .map((point) => ({
      timeMs: numberWithin(point.get('timeMs'), findings, TIME),
      gain: numberWithin(point.get('gain'), findings, [0, 1]),
      frequencyShift: numberWithin(point.get('frequencyShift'), findings, [-100, 100]),
      ...keysOfItem(otherPointKeys(point)),
    }))
    .sort((first, second) => first.timeMs - second.timeMs);
}

function readEvent(event: Field, findings: Findings): HapticEvent {
  const type = oneOf(event.get('type'), findings, ['transient', 'continuous']);
  const shared = {
    startMs: numberWithin(event.get('startMs'), findings, TIME),
    intensity: numberWithin(event.get('intensity'), findings, PERCENT),
    frequency: numberWithin(event.get('frequency'), findings, PERCENT),
    side: oneOf(event.get('side'), findings, SIDES),
    ...keysOfItem(otherEventKeys(event)),
  };
  if (type === 'transient') return { type, ...shared };
  const curve = event.get('curve');
  return {
    type,
    ...shared,
    durationMs: numberWithin(event.get('durationMs'), findings, TIME),
    ...(curve.exists && { curve: readCurve(curve, findings) }),
  };
}

const isTime = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= MAX_EFFECT_MS;

function isMarker({ value }: Field): boolean {
  const { timeMs, name, ...rest } = (value ?? {}) as Record<string, unknown>;
  return isTime(timeMs) && typeof name === 'string' && Object.keys(rest).length === 0;
}

const isMediaLink = (value: unknown): value is MediaLink =>
  value !== undefined && mediaLinkSchema.safeParse(value).success;

/** Users could give these keys a meaning of their own before we did, so one of another shape stays theirs. */
function optionalPartsOf(
  root: Field,
): Pick<Effect, 'lengthMs' | 'markers'> & Pick<PresetLabels, 'media'> & { sourceKeys?: OtherKeys } {
  const { lengthMs, markers, sourceKeys, media } = root.value as Record<string, unknown>;
  const markerFields = new Field(markers).items();
  const hasMarkers = markerFields.length > 0 && markerFields.every(isMarker);
  return {
    ...(isTime(lengthMs) && { lengthMs }),
    ...(isMediaLink(media) && { media }),
    ...(hasMarkers && { markers: markers as Marker[] }),
    ...(areSourceKeys(sourceKeys) && { sourceKeys }),
  };
}

function otherKeysOf(root: Field, optionalParts: object): PresetLabels['otherKeys'] {
  const others = Object.entries(root.value as object).filter(
    ([key]) => !OWN_KEY.test(key) && !Object.hasOwn(optionalParts, key),
  );
  return others.length > 0 ? Object.fromEntries(others) : undefined;
}

function read(root: Field, findings: Findings): Content | undefined {
  const version = root.get('version');
  if (typeof version.value === 'number' && version.value > PRESET_VERSION) {
    return findings.fail(
      version,
      t`It was saved by a newer Haptic Lab, as version ${version.value}. Update Haptic Lab to open it.`,
    );
  }
  if (version.value !== PRESET_VERSION)
    return findings.fail(version, mismatch(version, t`the number ${PRESET_VERSION}`));
  const id = root.get('id');
  if (id.exists && !PRESET_ID.test(id.text ?? ''))
    findings.fail(id, mismatch(id, t`up to 64 letters, digits, dots and dashes`));
  const items = expectList(root.get('events'), findings, phrase`events`);
  if (!items || !isWithinEventLimit(items.length, findings)) return undefined;
  const optionalParts = optionalPartsOf(root);
  const { sourceKeys = {}, media, ...layout } = optionalParts;
  return {
    effect: {
      events: items.map((item) => readEvent(item, findings)),
      ...layout,
      ...gathered(sourceKeys),
      ...metadataOf(root.get('description'), root.get('created')),
    },
    labels: {
      id: id.text,
      name: root.get('name').text,
      tags: tidyTags(
        root
          .get('tags')
          .items()
          .flatMap(({ text }) => text ?? []),
      ),
      favourite: root.get('favourite').value === true,
      addedAt: root.get('addedAt').text,
      ...(media && { media }),
      otherKeys: otherKeysOf(root, optionalParts),
    },
  };
}

export const presetReader: FormatReader = {
  format: 'preset',
  recognises: (root) => root.get('format').value === PRESET_FORMAT,
  read,
};
