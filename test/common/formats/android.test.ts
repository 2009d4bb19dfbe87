import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { effectSchema } from '../../../common/effect/schema';
import { Signal } from '../../../common/effect/signal';
import { exportEffect } from '../../../common/formats/export-effect';
import { hum, tap } from '../../../resources/presets/notation';
import { anyEffect, seeded } from '../../support/arbitraries';
import { read } from '../../support/ohos';

const effectOf = (body) => `<vibration-effect>${body}</vibration-effect>`;
const entries = (...steps) =>
  steps.map(([ms, amplitude]) => `<waveform-entry durationMs="${ms}" amplitude="${amplitude}"/>`).join('\n');
const WAVEFORM = effectOf(
  `<waveform-effect>${entries([100, 'default'], [100, 0], [100, 128])}</waveform-effect>`,
);
const ARRAYS = { timings: [100, 100, 100], amplitudes: [255, 0, 128], repeat: -1 };
const LEGACY_HLA = {
  TrackName: 't',
  Duration: 300,
  Timings: ARRAYS.timings,
  Amplitudes: ARRAYS.amplitudes,
  Repeat: -1,
};
const NEW_HLA = {
  version: 2,
  onOffSignal: { amplitudes: [{ timings: [9], amplitudes: [255] }] },
  amplitudeSignal: { primitives: [], amplitudes: [{ ...ARRAYS, startOffset: 0 }], duration: 300 },
};
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

function levels(content, timesMs, key = 'intensity') {
  const signal = new Signal(read(content).effect);
  return timesMs.map((timeMs) => Math.round(signal.at(timeMs).left[key]));
}

it.each([
  ['XML', WAVEFORM],
  ['XML with a declaration, a comment and CRLF', `\ufeff<?xml version="1.0"?>\r\n<!-- é -->${WAVEFORM}`],
  ['XML in UTF-16', Buffer.from(`\ufeff${WAVEFORM}`, 'utf16le')],
  ['XML in a code fence', `\`\`\`xml\n<?xml version="1.0"?>\n${WAVEFORM}\n\`\`\``],
  [
    'a choice after a vendor effect',
    `<vibration-select>${effectOf('<vendor-effect>AA==</vendor-effect>')}${WAVEFORM}</vibration-select>`,
  ],
  [
    'a waveform that repeats',
    effectOf(
      `<waveform-effect>${entries([100, 255])}<repeating>${entries([100, 0], [100, 128])}</repeating></waveform-effect>`,
    ),
  ],
  [
    'a repeating effect',
    effectOf(
      `<repeating-effect><preamble>${entries([100, 255], [100, 0])}</preamble><repeating>${entries([100, 128])}</repeating></repeating-effect>`,
    ),
  ],
  ['the first .hla', LEGACY_HLA],
  ['a later .hla', NEW_HLA],
  ['a .hac', zipOf({ 'a.ogg': 'OggS', 'main.hla': JSON.stringify(NEW_HLA), '__MACOSX/._main.hla': 'x' })],
])('reads the waveform of %s', (_, content) => {
  expect(levels(content, [0, 99, 100, 199, 200, 299, 300])).toEqual([100, 100, 0, 0, 50, 50, 0]);
});

it('counts the delay of a primitive from the end of the one before, unless it is told otherwise', () => {
  const { effect } = read(
    effectOf(
      '<primitive-effect name="click" scale="0.8"/><primitive-effect name="thud" delayMs="50"/><primitive-effect name="tick" delayMs="400" delayType="relative_start_offset"/>',
    ),
  );
  expect(effect.events).toMatchObject([
    { type: 'transient', startMs: 0, intensity: 80 },
    { startMs: 62, durationMs: 300 },
    { type: 'transient', startMs: 462 },
  ]);
});

it.each([
  effectOf(
    '<basic-envelope-effect initialSharpness="0"><control-point intensity="1" sharpness="1" durationMs="100"/><control-point intensity="0" sharpness="1" durationMs="200"/></basic-envelope-effect>',
  ),
  effectOf(
    '<waveform-envelope-effect initialFrequencyHz="65"><control-point amplitude="1" frequencyHz="300" durationMs="100"/><control-point amplitude="0" frequencyHz="300" durationMs="200"/></waveform-envelope-effect>',
  ),
  {
    version: 3,
    amplitudeSignal: { amplitudes: [] },
    pwleSignal: {
      basicEnvelopes: [
        {
          initialSharpness: 0,
          points: [
            { intensity: 1, sharpness: 1, time: 100 },
            { intensity: 0, sharpness: 1, time: 300 },
          ],
        },
      ],
    },
  },
])('ramps an envelope from silence (%#)', (content) => {
  expect([levels(content, [0, 50, 100, 200]), levels(content, [50, 200], 'frequency')]).toEqual([
    [0, 50, 100, 50],
    [50, 100],
  ]);
});

it("reads an .hla's primitives at their offsets, and its closing silence", () => {
  const { effect } = read({
    amplitudeSignal: { primitives: [{ name: 'lowTick', scale: 1, startOffset: 70 }], duration: 500 },
  });
  expect(effect).toMatchObject({ events: [{ type: 'transient', startMs: 70 }], lengthMs: 500 });
});

it.each([
  [WAVEFORM.replace('128', '256'), /amplitude is "256".*0 to 255/, 3],
  [WAVEFORM.replace(' durationMs="100"', ''), /durationMs is missing/, 1],
  [WAVEFORM.replace('</waveform-effect>', ''), /not XML: Missing end tag/, 3],
  [effectOf('<primitive-effect name="bang"/>'), /one of click, tick/, 1],
  [effectOf('<vendor-effect>AA==</vendor-effect>'), /its maker's phones/, 1],
  [
    effectOf(`<waveform-effect>${entries([86_000_000, 9], [86_000_000, 9])}</waveform-effect>`),
    /over 24 hours/,
    1,
  ],
  [
    '<!DOCTYPE a [<!ENTITY b SYSTEM "other.txt">]><vibration-effect>&b;</vibration-effect>',
    /Entities are not read/,
    1,
  ],
  [`${'<a>'.repeat(65)}${'</a>'.repeat(65)}`, /nested more than 64/, 1],
  ['<a>'.repeat(90_000), /nested more than 64/, 1],
  [effectOf('<a/>'.repeat(100_001)), /over 100,000 elements/, 1],
  ['<hapticPattern version="2.0"/>', /Android's hapticPattern XML, which/, 1],
  ['<!DOCTYPE html><html><br>', /web page/, 1],
  [{ ...LEGACY_HLA, Amplitudes: [1] }, /3 timings and 1 amplitudes/, 1],
  [zipOf({ 'a.json': '{}' }), /not a \.hac/, 1],
  [zipOf({ 'a.hla': '{}' }).subarray(0, 40), /damaged/, 1],
  [zipOf({ 'a.hla': ' '.repeat(33 * 2 ** 20) }), /unpacks to more/, 1],
])('refuses a bad file with its cause and its line (%#)', (content, message, line) => {
  const { effect, problems } = read(content);
  expect([effect, problems.find(({ severity }) => severity === 'error')]).toMatchObject([
    undefined,
    { message: expect.stringMatching(message), line },
  ]);
});

describe('the XML that we write', () => {
  const xmlOf = (events) => new TextDecoder().decode(exportEffect({ events }, 'android-xml', 'x').bytes);
  const kindsIn = (xml) => [...xml.matchAll(/<vibration-effect>\s*<([\w-]+)/g)].map(([, kind]) => kind);

  it('has primitives for taps, at their times and strengths, and a waveform to fall back on', () => {
    const xml = xmlOf([tap(30, 90, 20), tap(130, 40, 95), tap(200, 20, 10)]);
    expect(kindsIn(xml)).toEqual(['primitive-effect', 'waveform-effect']);
    expect(read(xml).effect.events.map(({ startMs, intensity }) => [startMs, intensity])).toEqual([
      [30, 90],
      [130, 40],
      [200, 20],
    ]);
  });

  it('has an envelope for anything else', () => {
    const xml = xmlOf([hum(100, 3000, 60, 80)]);
    expect(kindsIn(xml)).toEqual(['basic-envelope-effect', 'waveform-effect']);
    expect([levels(xml, [50, 1500, 3200]), levels(xml, [1500], 'frequency')]).toEqual([[0, 60, 0], [80]]);
  });

  it('is read back with no warning, in both of its choices', () => {
    fc.assert(
      fc.property(anyEffect({ maxEvents: 6 }), ({ events }) => {
        const choices = xmlOf(events)
          .match(/<vibration-effect>[^]*?<\/vibration-effect>/g)
          .map(read);
        expect(
          choices.flatMap(({ problems }) => problems.filter(({ severity }) => severity !== 'note')),
        ).toEqual([]);
        expect(choices.map(({ effect }) => effectSchema.safeParse(effect).success)).toEqual([true, true]);
      }),
      seeded(),
    );
  });
});
