import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Signal } from '../../common/effect/signal';
import { readHapticFile } from '../../common/formats/read-any-format';
import { corpusRows, ROOT, SHARED } from './shared';

/** A generator of numbers in 0..1 that gives the same ones in every run. */
export function seeded(seed) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** `sampleAt(seconds, channel)` gives -1..1. With 32 bits the samples are floats. */
export function wavOf(seconds, sampleAt, { rate = 44_100, bits = 16, channels = 1 } = {}) {
  const frames = Math.round(seconds * rate);
  const width = bits / 8;
  const wav = Buffer.alloc(44 + frames * channels * width);
  for (const [text, offset] of [
    ['RIFF', 0],
    ['WAVEfmt ', 8],
    ['data', 36],
  ])
    wav.write(text, offset);
  for (const [value, offset] of [
    [wav.length - 8, 4],
    [16, 16],
    [rate, 24],
    [rate * channels * width, 28],
    [wav.length - 44, 40],
  ])
    wav.writeUInt32LE(value, offset);
  for (const [value, offset] of [
    [bits === 32 ? 3 : 1, 20],
    [channels, 22],
    [channels * width, 32],
    [bits, 34],
  ])
    wav.writeUInt16LE(value, offset);
  for (let index = 0; index < frames * channels; index++) {
    const value = Math.max(-1, Math.min(1, sampleAt(Math.floor(index / channels) / rate, index % channels)));
    const offset = 44 + index * width;
    if (bits === 32) wav.writeFloatLE(value, offset);
    else if (bits === 8) wav.writeUInt8(Math.round(128 + 127 * value), offset);
    else wav.writeIntLE(Math.round(value * (2 ** (bits - 1) - 1)), offset, width);
  }
  return wav;
}

/** Strikes that die away, at known times: a tone of `hz`, or noise. */
export function strikes(timesMs, { hz, level = () => 0.7, decayMs = 30 } = {}) {
  const random = seeded(3);
  return (seconds) => {
    const index = timesMs.findLastIndex((timeMs) => timeMs <= seconds * 1000);
    const sinceMs = seconds * 1000 - timesMs[index];
    return index < 0
      ? 0
      : level(index) *
          Math.exp(-sinceMs / decayMs) *
          (hz ? Math.sin((2 * Math.PI * hz * sinceMs) / 1000) : 2 * random() - 1);
  };
}

export const onsetsOf = ({ events }) =>
  events.filter(({ type }) => type === 'transient').map(({ startMs }) => startMs);

function correlation(first, second) {
  const [x, y] = [first, second].map((values) => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return values.map((value) => value - mean);
  });
  const dot = (left, right) => left.reduce((sum, value, index) => sum + value * right[index], 0);
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

function envelopeOf({ events }, endMs) {
  const signal = new Signal({ events: events.filter(({ type }) => type === 'continuous') });
  return Array.from({ length: Math.ceil(endMs / 10) }, (_, step) => signal.at(step * 10).left.intensity);
}

/** Each reference onset is matched once at most. */
function countMatches(found, wanted) {
  const free = [...found];
  return wanted.filter((timeMs) => {
    const index = free.findIndex((other) => Math.abs(other - timeMs) <= 30);
    return index >= 0 && free.splice(index, 1);
  }).length;
}

/** Our analysis at its defaults, fitted to OpenHarmony, against the clip that was shipped with each sound. */
export function scorePairs(folder) {
  const rows = [];
  for (const { audio, haptic } of corpusRows('audio-pairs', 'sources.tsv')) {
    const [soundPath, clipPath] = [audio, haptic].map((name) => join(SHARED, 'corpus/audio-pairs', name));
    const { effect: clip, figures } = readHapticFile(readFileSync(clipPath));
    const output = join(folder, `${audio}.json`);
    execFileSync(process.execPath, [join(ROOT, 'out/main/cli.js'), 'convert', soundPath, output]);
    const result = readHapticFile(readFileSync(output)).effect;
    const found = onsetsOf(result);
    const wanted = onsetsOf(clip);
    rows.push({
      audio,
      correlation: correlation(envelopeOf(result, figures.endMs), envelopeOf(clip, figures.endMs)),
      matches: countMatches(found, wanted),
      found: found.length,
      wanted: wanted.length,
    });
  }
  const sum = (key) => rows.reduce((total, row) => total + row[key], 0);
  const sorted = rows.map((row) => row.correlation).sort((first, second) => first - second);
  return {
    rows,
    correlation: (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2,
    f1: (2 * sum('matches')) / (sum('found') + sum('wanted')),
  };
}

export const peakOf = (samples) => samples.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);

/** Upward zero crossings, which for one second of a tone is its pitch. */
export const crossingsOf = (samples) =>
  samples.filter((value, index) => value > 0 && samples[index - 1] <= 0).length;

/** The channels of 16-bit PCM, as -1..1. */
export const channelsOf = (pcm, count) =>
  Array.from({ length: count }, (_, channel) =>
    Float32Array.from(
      { length: Math.floor(pcm.length / 2 / count) },
      (_, frame) => pcm.readInt16LE(2 * (frame * count + channel)) / 32_768,
    ),
  );
