// Hapticlabs' files for Android. The layout is that which their player reads.

import { MAX_EFFECT_MS } from '../../effect/effect';
import { phrase, t } from '../../language/translate';
import {
  MAX_AMPLITUDE,
  type Played,
  playedEnvelope,
  playedPrimitives,
  playedWaveform,
  type PrimitiveName,
  PRIMITIVES,
} from '../../target-models/android';
import type { Findings } from '../findings';
import { type Content, type FormatReader, isWithinEventLimit, isWithinPointLimit } from '../format-reader';
import { expectList, mismatch, numberIn, numberWithin } from '../json/expect';
import type { Field } from '../json/field';
import { type Bounds, numberOr, SHARE } from '../json/lenient';
import { frequencyOfHz, toPercent } from '../units';
import { contentOfPlayed, PLAYED_ONCE, TYPICAL_PRIMITIVES } from './content';

const MS: Bounds = [0, MAX_EFFECT_MS];
const HZ: Bounds = [0, 100_000];
/** From version 2, a file has a signal for each class of phone. The first is whole, where the others may lean on an Ogg file. */
const SIGNALS = ['amplitudeSignal', 'pwleSignal', 'oggSignal', 'onOffSignal'];
const PARTS = ['timings', 'amplitudes', 'primitives', 'envelopes', 'basicEnvelopes'];

const startOf = (part: Field, findings: Findings): number =>
  Math.round(numberOr(part.get('startOffset'), findings, 0, MS));

function readWaveform(waveform: Field, findings: Findings): Played[] {
  const list = waveform.get('amplitudes');
  if (!isWithinPointLimit(2 * list.length, findings)) return [];
  const timings = expectList(waveform.get('timings'), findings, phrase`times in ms`);
  const amplitudes = expectList(list, findings, phrase`amplitudes from 0 to 255`);
  if (!timings || !amplitudes) return [];
  if (timings.length !== amplitudes.length) {
    findings.fail(
      list,
      t`There are ${timings.length} timings and ${amplitudes.length} amplitudes. Give one of each for a step.`,
    );
    return [];
  }
  if ((numberIn(waveform.get('repeat')) ?? -1) >= 0) findings.note(waveform.get('repeat'), PLAYED_ONCE.text);
  const steps = timings.map((timing, index) => ({
    durationMs: Math.round(numberWithin(timing, findings, MS)),
    // Android's default amplitude is -1.
    amplitude:
      numberIn(amplitudes[index]) === -1
        ? MAX_AMPLITUDE
        : numberWithin(amplitudes[index], findings, [0, MAX_AMPLITUDE]),
  }));
  return [playedWaveform(steps, startOf(waveform, findings))];
}

function readPrimitive(primitive: Field, findings: Findings): Played[] {
  const field = primitive.get('name');
  const wanted = field.text?.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const name = (Object.keys(PRIMITIVES) as PrimitiveName[]).find((known) => known === wanted);
  if (!name) {
    findings.warn(field, t`${mismatch(field, t`the name of a primitive, such as "click"`)} It was left out.`);
    return [];
  }
  const scale = numberOr(primitive.get('scale'), findings, 1, SHARE);
  return [playedPrimitives([{ name, scale, delayMs: 0 }], startOf(primitive, findings))];
}

/** A point's time counts from its envelope's start. */
function readEnvelope(envelope: Field, isBasic: boolean, findings: Findings): Played {
  const frequencyOf = (field: Field): number =>
    isBasic
      ? toPercent(numberWithin(field, findings, SHARE))
      : frequencyOfHz(numberWithin(field, findings, HZ));
  let timeMs = 0;
  const points = envelope
    .get('points')
    .items()
    .map((point) => {
      const fromMs = timeMs;
      timeMs = Math.round(numberWithin(point.get('time'), findings, [fromMs, MAX_EFFECT_MS]));
      const intensity = toPercent(
        numberWithin(point.get(isBasic ? 'intensity' : 'amplitude'), findings, SHARE),
      );
      return {
        durationMs: timeMs - fromMs,
        intensity,
        frequency: frequencyOf(point.get(isBasic ? 'sharpness' : 'frequency')),
      };
    });
  const initial = envelope.get(isBasic ? 'initialSharpness' : 'initialFrequency');
  return playedEnvelope(
    points,
    startOf(envelope, findings),
    initial.exists ? frequencyOf(initial) : undefined,
  );
}

function readSignal(signal: Field, findings: Findings): Played[] {
  if (signal.get('timings').exists) return readWaveform(signal, findings);
  if (
    !isWithinEventLimit(
      PARTS.reduce((count, key) => count + signal.get(key).length, 0),
      findings,
    )
  )
    return [];
  const all = (key: string): Field[] => signal.get(key).items();
  if (signal.get('primitives').length > 0) findings.note(signal.get('primitives'), TYPICAL_PRIMITIVES.text);
  return [
    ...all('amplitudes').flatMap((waveform) => readWaveform(waveform, findings)),
    ...all('primitives').flatMap((primitive) => readPrimitive(primitive, findings)),
    ...all('envelopes').map((envelope) => readEnvelope(envelope, false, findings)),
    ...all('basicEnvelopes').map((envelope) => readEnvelope(envelope, true, findings)),
  ];
}

function read(root: Field, findings: Findings): Content | undefined {
  const signals = SIGNALS.map((key) => root.get(key));
  const signal = signals.find((each) => PARTS.some((key) => each.get(key).length > 0)) ?? root;
  const hasOggs = (each: Field): boolean => each.get('oggs').length > 0;
  if (hasOggs(signal) || (signal === root && signals.some(hasOggs)))
    findings.warn(signal, t`The vibration that is in an Ogg file was not read. Open that file by itself.`);
  if (signal.get('audios').length > 0 || signal.get('audio').text)
    findings.note(signal, t`Only the haptics were read, not the sound.`);
  const length = { events: [], endMs: Math.round(numberOr(signal.get('duration'), findings, 0, MS)) };
  return contentOfPlayed([...readSignal(signal, findings), length], findings);
}

export const hlaReader: FormatReader = {
  format: 'hla',
  recognises: (root) => ['timings', ...SIGNALS].some((key) => root.get(key).exists),
  read,
};
