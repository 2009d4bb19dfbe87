import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Signal } from '../../common/effect/signal';
import { effectOfSound } from '../../common/sound/analyse';
import { DEFAULT_ANALYSIS } from '../../common/sound/sound';
import { soundAt } from '../../main/sound/container';
import { measureSound } from '../../main/sound/measure';
import { scratchFile } from '../support/files';
import { countingPicture, encoded, KNOCKS_MS } from '../support/media';
import { onsetsOf, strikes, wavOf } from '../support/sounds';

async function analysed(path, settings = {}) {
  const { features, warnings } = await measureSound(soundAt(path), undefined, settings);
  return { ...effectOfSound(features, { ...DEFAULT_ANALYSIS, ...settings }), warnings };
}
const near = (timesMs) => timesMs.map((timeMs) => expect.closeTo(timeMs, -1.1));
const spacingOf = (effect) => onsetsOf(effect).map((timeMs, _, all) => timeMs - all[0]);
const tag = Buffer.concat([Buffer.from('ID3\x04\0\0\0\0\0\x10', 'latin1'), Buffer.alloc(16)]);

describe('a file from a real encoder', { tags: ['ffmpeg'] }, () => {
  it.each([
    ['a.aiff', ['-write_id3v2', '1', '-metadata', `title=${'loud '.repeat(400)}`]],
    ['a.caf', []],
    ['a.caf', ['-c:a', 'alac']],
    ['a.m4a', []],
    ['-a b.mp4', countingPicture(1)],
    ['a.mov', []],
    ['a.webm', []],
    ['a.mp3', []],
    ['a.mp3', ['-write_xing', '0']],
  ])('has its knocks on time: %s %j', async (name, flags) => {
    const effect = await analysed(encoded(name, flags));
    expect([onsetsOf(effect), effect.warnings]).toEqual([near(KNOCKS_MS), []]);
  });

  it.each([
    ['AAC after a tag', () => Buffer.concat([tag, readFileSync(encoded('a.aac'))])],
    [
      'an MP3 that starts within a frame',
      () => readFileSync(encoded('a.mp3', ['-write_xing', '0', '-id3v2_version', '0'])).subarray(333),
    ],
  ])('keeps their spacing in %s', async (_, make) => {
    expect(spacingOf(await analysed(scratchFile('sound', make())))).toEqual(near([0, 400]));
  });

  // ffmpeg stores the second of three channels last.
  it.each([
    [2, 'a.ogg'],
    [3, 'a.ogg'],
    [3, 'a.opus'],
  ])("is read from Android's haptic channel, of %i in %s", async (channels, name) => {
    const heard = strikes([100, 300], { hz: 900 });
    const wav = wavOf(
      1,
      (seconds, channel) =>
        channel === 1 ? (seconds > 0.5 ? 0.8 * Math.sin(2 * Math.PI * 160 * seconds) : 0) : heard(seconds),
      { channels },
    );
    const signal = new Signal(
      await analysed(
        encoded(
          name,
          [...(channels === 3 ? ['-af', 'channelmap=0|1|2:3.0'] : []), '-metadata', 'ANDROID_HAPTIC=1'],
          wav,
        ),
      ),
    );
    expect([110, 310].map((timeMs) => signal.at(timeMs).left.intensity)).toEqual([0, 0]);
    expect(signal.at(800).left.frequency).toBeCloseTo(16, -1.2);
  });
});
