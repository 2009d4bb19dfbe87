import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Signal } from '../../../common/effect/signal';
import { effectOfSound } from '../../../common/sound/analyse';
import { DEFAULT_ANALYSIS } from '../../../common/sound/sound';
import { soundAt } from '../../../main/sound/container';
import { measureSound } from '../../../main/sound/measure';
import { scratchFile } from '../../support/files';
import { ROOT } from '../../support/shared';
import { onsetsOf, seeded, strikes, wavOf } from '../../support/sounds';

const TIMES_MS = [100, 340, 420, 800];
const sine = (hz, seconds) => Math.sin(2 * Math.PI * hz * seconds);
const knocks = (ending) => readFileSync(join(ROOT, `test/fixtures/sounds/three-knocks.${ending}`));

async function analysed(bytes, settings) {
  const { features, warnings } = await measureSound(soundAt(scratchFile('sound', bytes)));
  return { ...effectOfSound(features, { ...DEFAULT_ANALYSIS, ...settings }), warnings };
}

function expectOnsets(effect, timesMs) {
  expect(onsetsOf(effect)).toHaveLength(timesMs.length);
  onsetsOf(effect).forEach((timeMs, index) =>
    expect(Math.abs(timeMs - timesMs[index])).toBeLessThanOrEqual(10),
  );
}

describe('a sound as an effect', () => {
  it.each([60, 440, 5000, undefined])('has a transient at each strike of %s Hz', async (hz) => {
    expectOnsets(await analysed(wavOf(1.1, strikes(TIMES_MS, { hz }))), TIMES_MS);
  });

  it.each([
    { rate: 8000, bits: 8 },
    { rate: 11_025, bits: 16, channels: 2 },
    { rate: 96_000, bits: 24, channels: 6 },
    { rate: 192_000, bits: 32 },
  ])('is the same from %j', async (format) => {
    expectOnsets(await analysed(wavOf(1.1, strikes(TIMES_MS, { hz: 440 }), format)), TIMES_MS);
  });

  it.each(['mp3', 'ogg', 'flac'])('is made from %s', async (ending) => {
    const effect = await analysed(knocks(ending));
    const onsets = onsetsOf(effect);
    expect(effect.warnings).toEqual([]);
    // An MP3 file may begin with its encoder's delay.
    expect(onsets.map((timeMs) => Math.round((timeMs - onsets[0]) / 50) * 50)).toEqual([0, 300, 600]);
  });

  it.each(['mp3', 'ogg', 'flac'])('says that a cut-off %s file breaks off', async (ending) => {
    const { warnings } = await analysed(knocks(ending).subarray(0, -100));
    expect(warnings).toEqual([expect.stringContaining('its end is missing')]);
  });

  it('is made from RF64, the WAV file of recorders', async () => {
    const wav = wavOf(1.1, strikes(TIMES_MS));
    const head = Buffer.from(`RF64\xff\xff\xff\xffWAVEds64\x1c${'\0'.repeat(31)}`, 'latin1');
    head.writeUInt32LE(wav.length + 28, 20);
    head.writeUInt32LE(wav.length - 44, 28);
    wav.writeUInt32LE(0xffff_ffff, 40);
    const file = Buffer.concat([head, wav.subarray(12)]);
    expect(await analysed(file)).toEqual(await analysed(wavOf(1.1, strikes(TIMES_MS))));
    expect((await analysed(file.subarray(0, -100))).warnings).toEqual([
      expect.stringContaining('breaks off'),
    ]);
  });

  it.each([16, 24, 32])('is the same from %i bits, wherever the chunks leave the data', async (bits) => {
    const wav = wavOf(1.1, strikes(TIMES_MS), { bits });
    const plain = await analysed(wav);
    for (const chunk of ['LIST\x02\0\0\0ab', 'LIST\x05\0\0\0abcde\0'])
      expect(
        await analysed(Buffer.concat([wav.subarray(0, 36), Buffer.from(chunk), wav.subarray(36)])),
      ).toEqual(plain);
  });

  it.each(['mp3', 'flac', 'wav'])('is the same from %s after an ID3 tag or padding', async (ending) => {
    const sound = ending === 'wav' ? wavOf(1.1, strikes(TIMES_MS)) : knocks(ending);
    const bare = sound.subarray(ending === 'mp3' ? sound.indexOf(0xff) : 0);
    const plain = await analysed(bare);
    for (const prefix of [`ID3\x03\0\0\0\0\x01\0${'x'.repeat(128)}`, '\0'.repeat(500)])
      expect(await analysed(Buffer.concat([Buffer.from(prefix), bare]))).toEqual(plain);
  });

  it('passes over samples that are not numbers', async () => {
    const struck = strikes(TIMES_MS, { hz: 440 });
    expectOnsets(await analysed(wavOf(1.1, (s) => (s < 0.05 ? NaN : struck(s)), { bits: 32 })), TIMES_MS);
  });

  it('starts at full strength if the sound does', async () => {
    const signal = new Signal(await analysed(wavOf(0.5, strikes([0], { hz: 440 })), { sensitivity: 0 }));
    expect(signal.at(0).left.intensity).toBe(85);
  });

  it('finds strikes over noise, and none in a steady tone with vibrato', async () => {
    const random = seeded(9);
    const struck = strikes(TIMES_MS, { hz: 200 });
    expectOnsets(await analysed(wavOf(1.1, (s) => struck(s) + 0.01 * (random() - 0.5))), TIMES_MS);
    expectOnsets(await analysed(wavOf(2, (s) => 0.5 * sine(300, s + 0.0005 * sine(6, s)))), [0]);
  });

  it('follows loudness and pitch, and never runs ahead of the sound', async () => {
    const sound = wavOf(1.2, (s) => (s < 0.2 ? 0 : s < 0.7 ? 0.8 * sine(100, s) : 0.2 * sine(4000, s)));
    const signal = new Signal(await analysed(sound, { sensitivity: 0 }));
    const [before, low, high] = [199, 500, 1100].map((timeMs) => signal.at(timeMs).left);
    expect(before.intensity).toBe(0);
    expect(high.intensity / low.intensity).toBeCloseTo(0.25, 1);
    expect(high.frequency - low.frequency).toBeGreaterThan(60);
  });

  it('answers each setting', async () => {
    const sound = wavOf(1.1, strikes(TIMES_MS, { hz: 300, level: (index) => (index === 3 ? 0.006 : 0.8) }));
    const points = async (detail) => JSON.stringify(await analysed(sound, { detail })).length;
    expect(onsetsOf(await analysed(sound))).toHaveLength(3);
    expect(onsetsOf(await analysed(sound, { sensitivity: 100 }))).toHaveLength(4);
    expect(await points(100)).toBeGreaterThan(await points(0));
    expect(
      Math.max(...(await analysed(sound, { strength: 50 })).events.map(({ intensity }) => intensity)),
    ).toBe(50);
  });

  it('gives each channel its side, and keeps channels in opposite phase', async () => {
    const sides = [strikes([100], { hz: 300 }), strikes([500], { hz: 300 })];
    const { events } = await analysed(
      wavOf(1, (s, channel) => sides[channel](s), { channels: 2 }),
      { isStereo: true },
    );
    expect(events.filter(({ type }) => type === 'transient')).toMatchObject([
      { startMs: 100, side: 'left' },
      { startMs: 500, side: 'right' },
    ]);
    expectOnsets(
      await analysed(wavOf(1, (s, channel) => sides[0](s) * (channel ? -1 : 1), { channels: 2 })),
      [100],
    );
  });

  it('is empty for silence, a tap for 5 ms, and as much as there is of a cut-off file', async () => {
    expect(await analysed(wavOf(1, () => 0))).toEqual({
      events: [],
      warnings: [expect.stringContaining('silent')],
    });
    expectOnsets(await analysed(wavOf(0.005, (s) => sine(1000, s))), [0]);
    const cut = await analysed(wavOf(1.1, strikes(TIMES_MS)).subarray(0, 26_001));
    expectOnsets(cut, [100]);
    expect(cut.warnings).toEqual([expect.stringContaining('breaks off after 0.29 s')]);
  });
});
