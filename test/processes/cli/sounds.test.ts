import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { countingPicture, encoded } from '../../support/media';
import { continuous, ohosFile } from '../../support/ohos';
import { runCli } from '../../support/processes';
import { ROOT } from '../../support/shared';
import { channelsOf, crossingsOf, scorePairs, strikes, wavOf } from '../../support/sounds';

describe('convert', () => {
  it('matches the transients of clips that designers shipped', { tags: ['corpus'] }, () => {
    expect(scorePairs(scratchFolder()).f1).toBeGreaterThan(0.6);
  });

  it('fits a long, busy sound to what a phone accepts', async () => {
    const input = scratchFile(
      'rain.wav',
      wavOf(40, strikes(Array.from({ length: 200 }, (_, index) => 200 * index)), { rate: 8000 }),
    );
    expect((await runCli(['convert', input, `${input}.json`])).status).toBe(0);
    expect((await runCli(['check', `${input}.json`])).status).toBe(0);
  });

  it.each([
    ['text', 'Not a sound at all', /not .*(JSON|haptic|WAV)/i],
    ['a bare header', wavOf(1, () => 0).subarray(0, 30), /cannot be decoded .* Export it again/],
  ])('refuses %s, saying why', async (_name, content, message) => {
    const input = scratchFile('sound.wav', content);
    const { status, stderr } = await runCli(['convert', input, `${input}.json`]);
    expect([status > 0, stderr]).toEqual([true, expect.stringMatching(message)]);
  });

  it("writes a WAV file at an actuator's pitch, or at the speakers'", async () => {
    const input = scratchFile('hum.json', ohosFile(continuous(0, 1000, 100, 0)));
    const pitchWith = async (...flags) => {
      await runCli(['convert', input, `${input}.wav`, '--force', ...flags]);
      return crossingsOf(channelsOf(readFileSync(`${input}.wav`).subarray(44, 44 + 192_000), 2)[0]);
    };
    expect([await pitchWith(), await pitchWith('--to', 'wav-speakers')]).toEqual([
      expect.closeTo(65, -0.5),
      expect.closeTo(220, -0.5),
    ]);
  });
});

describe('a file from a real encoder', { tags: ['ffmpeg'] }, () => {
  it.each([
    [
      'ffmpeg is missing',
      () => encoded('a.m4a'),
      { PATH: join(ROOT, 'docs') },
      /M4A.*Install ffmpeg, or open it in the window/,
    ],
    ['a video has no sound', () => encoded('a.mp4', [...countingPicture(1), '-an']), {}, /no sound/],
    [
      'a recording was broken off',
      () => scratchFile('a.m4a', readFileSync(encoded('a.m4a')).subarray(0, 2000)),
      {},
      /index is missing/,
    ],
    [
      'a file is protected',
      () =>
        encoded('a.mp4', [
          '-encryption_scheme',
          'cenc-aes-ctr',
          '-encryption_key',
          '0'.repeat(32),
          '-encryption_kid',
          '1'.repeat(32),
        ]),
      {},
      /protected/,
    ],
  ])('is refused with the cause if %s', async (_, make, env, message) => {
    const path = make();
    expect(await runCli(['convert', path, `${path}.json`], { env })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});
