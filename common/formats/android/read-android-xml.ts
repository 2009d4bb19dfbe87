import type { XmlElement } from '@rgrove/parse-xml';
import { t } from '../../language/translate';
import {
  MAX_AMPLITUDE,
  type Played,
  playedEnvelope,
  playedPrimitives,
  playedWaveform,
  PREDEFINED_EFFECTS,
  type Primitive,
  type PrimitiveName,
  PRIMITIVES,
  type WaveformStep,
} from '../../target-models/android';
import type { Findings } from '../findings';
import type { Content } from '../format-reader';
import { frequencyOfHz, toPercent } from '../units';
import { childrenOf } from '../xml/parse-xml';
import { contentOfPlayed, PLAYED_ONCE, TYPICAL_PRIMITIVES } from './content';
import { Attributes, HZ, MS, SHARE } from './xml-attributes';

/** Reads the elements that make one effect, which starts at `startMs`. */
type KindReader = (elements: XmlElement[], startMs: number, findings: Findings) => Played[];

function named(elements: XmlElement[], names: string[], findings: Findings): XmlElement[] {
  return elements.filter(({ name, start }) => {
    if (!names.includes(name))
      findings.fail(start, t`${name} does not belong here. Use ${names.join(t` or `)}.`);
    return names.includes(name);
  });
}

function stepsIn(elements: XmlElement[], findings: Findings): WaveformStep[] {
  return named(elements, ['waveform-entry', 'repeating'], findings).flatMap((element) => {
    if (element.name === 'repeating') {
      findings.note(element.start, PLAYED_ONCE.text);
      return stepsIn(childrenOf(element), findings);
    }
    const attributes = new Attributes(element, ['durationMs', 'amplitude'], findings);
    const isDefault = attributes.text('amplitude') === 'default';
    const amplitude = isDefault
      ? MAX_AMPLITUDE
      : attributes.number('amplitude', { max: MAX_AMPLITUDE, isWhole: true });
    return { durationMs: attributes.number('durationMs', MS), amplitude };
  });
}

const readEntries: KindReader = (elements, startMs, findings) => [
  playedWaveform(stepsIn(elements, findings), startMs),
];

const readPrimitives: KindReader = (elements, startMs, findings) => {
  const primitives = elements.flatMap((element): Primitive | [] => {
    const attributes = new Attributes(element, ['name', 'scale', 'delayMs', 'delayType'], findings);
    const name = attributes.choice('name', Object.keys(PRIMITIVES) as PrimitiveName[]);
    const delayType =
      attributes.text('delayType') && attributes.choice('delayType', ['pause', 'relative_start_offset']);
    const scale = attributes.optionalNumber('scale', SHARE) ?? 1;
    const delayMs = attributes.optionalNumber('delayMs', MS) ?? 0;
    return name ? { name, scale, delayMs, countsFromStart: delayType === 'relative_start_offset' } : [];
  });
  findings.note(elements[0].start, TYPICAL_PRIMITIVES.text);
  return [playedPrimitives(primitives, startMs)];
};

const readPredefined: KindReader = ([element], startMs, findings) => {
  const names = Object.keys(PREDEFINED_EFFECTS) as (keyof typeof PREDEFINED_EFFECTS)[];
  const name = new Attributes(element, ['name', 'fallback'], findings).choice('name', names);
  findings.note(element.start, TYPICAL_PRIMITIVES.text);
  return name ? [playedPrimitives(PREDEFINED_EFFECTS[name], startMs)] : [];
};

/** The two kinds of envelope differ in their attributes' names, and in the scale of the frequency. */
const ENVELOPES = {
  basic: {
    level: 'intensity',
    pitch: 'sharpness',
    initial: 'initialSharpness',
    rule: SHARE,
    frequencyOf: toPercent,
  },
  waveform: {
    level: 'amplitude',
    pitch: 'frequencyHz',
    initial: 'initialFrequencyHz',
    rule: HZ,
    frequencyOf: frequencyOfHz,
  },
};

const readEnvelope: KindReader = ([element], startMs, findings) => {
  const isBasic = element.name === 'basic-envelope-effect';
  const { level, pitch, initial, rule, frequencyOf } = ENVELOPES[isBasic ? 'basic' : 'waveform'];
  const initialValue = new Attributes(element, [initial], findings).optionalNumber(initial, rule);
  const points = named(childrenOf(element), ['control-point'], findings).map((point) => {
    const attributes = new Attributes(point, [level, pitch, 'durationMs'], findings);
    return {
      intensity: toPercent(attributes.number(level, SHARE)),
      frequency: frequencyOf(attributes.number(pitch, rule)),
      durationMs: attributes.number('durationMs', MS),
    };
  });
  if (isBasic && points.at(-1)?.intensity)
    findings.warn(
      element.start,
      t`Android refuses an envelope that does not end silent. Add a point of intensity 0.`,
    );
  return [
    playedEnvelope(points, startMs, initialValue === undefined ? undefined : frequencyOf(initialValue)),
  ];
};

const readRepeating: KindReader = ([element], startMs, findings) => {
  findings.note(element.start, PLAYED_ONCE.text);
  const parts: Played[] = [];
  for (const part of named(childrenOf(element), ['preamble', 'repeating'], findings))
    parts.push(...readEffect(part, parts.at(-1)?.endMs ?? startMs, findings));
  return parts;
};

const KINDS = new Map<string, KindReader>([
  ['waveform-effect', ([element], startMs, findings) => readEntries(childrenOf(element), startMs, findings)],
  // Inside a repeating effect, a waveform's entries stand without their wrapper.
  ['waveform-entry', readEntries],
  ['primitive-effect', readPrimitives],
  ['predefined-effect', readPredefined],
  ['basic-envelope-effect', readEnvelope],
  ['waveform-envelope-effect', readEnvelope],
  ['repeating-effect', readRepeating],
]);
const LISTS = ['waveform-entry', 'primitive-effect'];

const isVendors = (effect: XmlElement): boolean => childrenOf(effect).at(0)?.name === 'vendor-effect';

function readEffect(holder: XmlElement, startMs: number, findings: Findings): Played[] {
  const elements = childrenOf(holder);
  const kind = elements.at(0)?.name ?? '';
  const reader = KINDS.get(kind);
  const stray = LISTS.includes(kind) ? elements.find(({ name }) => name !== kind) : elements.at(1);
  if (isVendors(holder))
    findings.fail(
      holder.start,
      t`A vendor-effect means something only to its maker's phones. Ask for a waveform or an envelope.`,
    );
  else if (!reader)
    findings.fail(
      holder.start,
      t`${holder.name} holds no effect that Android knows. Put in a waveform-effect, say.`,
    );
  else if (stray)
    findings.fail(
      stray.start,
      t`${holder.name} holds one effect only. Put the others in a vibration-select.`,
    );
  else return reader(elements, startMs, findings);
  return [];
}

export const isAndroidXml = ({ name }: XmlElement): boolean =>
  name === 'vibration-effect' || name === 'vibration-select';

/** A phone plays the first choice that it supports, so the first is the one that its author likes best. */
export function readAndroidXml(root: XmlElement, findings: Findings): Content | undefined {
  const choices =
    root.name === 'vibration-select' ? named(childrenOf(root), ['vibration-effect'], findings) : [root];
  const chosen = choices.find((choice) => !isVendors(choice)) ?? choices.at(0);
  if (!chosen) return findings.fail(root.start, t`vibration-select is empty. Put in a vibration-effect.`);
  if (choices.length > 1)
    findings.note(
      chosen.start,
      t`This is the one that was read, of ${choices.length} choices. A phone plays the first that it supports.`,
    );
  return contentOfPlayed(readEffect(chosen, 0, findings), findings);
}
