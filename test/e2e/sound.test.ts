import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { scratchFile } from '../support/files';
import { channel, continuous, fileOfChannels } from '../support/ohos';
import { isMoving, rigWith } from '../support/processes';
import { soundServer } from '../support/sound-server';
import { peakOf, strikes, wavOf } from '../support/sounds';

const lopsided = () =>
  scratchFile(
    'lopsided.json',
    fileOfChannels(channel(1, [continuous(0, 600, 100, 50)]), channel(2, [continuous(0, 600, 33, 50)])),
  );
const levelsOn = (output) => () => output.heard().map((samples) => Math.round(10 * peakOf(samples)));

describe('sound in the window', { tags: ['rig'] }, () => {
  it('plays on the speakers when there is no pad, through the chosen output', async () => {
    const server = await soundServer();
    const first = server.addOutput('Laptop', 2);
    const second = server.addOutput('Headset', 2);
    const { page, button, title } = await openApp({ env: server.env, args: [lopsided()] });
    await expect.poll(title).toBe('lopsided.json');
    await button('Play').click();
    await expect.poll(levelsOn(first)).toEqual([9, 3]);
    await page.getByText(/reports sent|Sent whole/).waitFor();
    expect(levelsOn(second)()).toEqual([0, 0]);

    await button('Details of Speakers').click();
    await page.getByLabel('Output').selectOption('Headset');
    await button('Play').click();
    await expect.poll(levelsOn(second)).toEqual([9, 3]);
  });

  it("sends a DualSense's HD mode to channels 3 and 4, with no rumble", async () => {
    const server = await soundServer();
    const rig = await rigWith(['dualsense-usb']);
    const laptop = server.addOutput('Laptop', 2);
    const pad = server.addOutput('DualSense', 4);
    const { page, button } = await openApp({ rig, env: server.env, args: [lopsided()] });
    await page.getByRole('button', { name: /^Details of DualSense/ }).click();
    await page.getByLabel('HD mode (untried on hardware)').check();
    await page.getByText('USB · HD').waitFor();
    await button('Play').click();
    await expect.poll(levelsOn(pad)).toEqual([0, 0, 9, 3]);
    await page.getByText(/reports sent|Sent whole/).waitFor();
    expect([levelsOn(laptop)(), (await rig.writes()).filter(isMoving)]).toEqual([[0, 0], []]);
  });

  it('rumbles in HD mode while the pad has no output, and says so', async () => {
    const server = await soundServer();
    const rig = await rigWith(['dualsense-usb']);
    server.addOutput('Laptop', 2);
    const { page, button } = await openApp({ rig, env: server.env, args: [lopsided()] });
    await page.getByRole('button', { name: /^Details of DualSense/ }).click();
    await page.getByLabel('HD mode (untried on hardware)').check();
    await page.getByText('It is rumbling instead.').waitFor();
    await button('Play').click();
    await expect.poll(async () => (await rig.writes()).some(isMoving)).toBe(true);
  });

  it('turns a dropped sound into an effect, redoes it on a slider, and plays both', async () => {
    const server = await soundServer();
    const rig = await rigWith(['dualsense-usb']);
    const laptop = server.addOutput('Laptop', 2);
    const { page, button, drop, accessibilityViolations } = await openApp({ rig, env: server.env });
    await page.getByText('DualSense').waitFor();
    await drop([
      scratchFile('knocks.wav', wavOf(1, strikes([100, 400, 700], { hz: 440, level: () => 0.5 }))),
    ]);
    await page.getByTestId('waveform').waitFor();
    const eventCount = async () =>
      Number(await page.getByRole('progressbar', { name: 'Events' }).getAttribute('value'));
    await expect.poll(eventCount).toBeGreaterThan(3);
    const before = await eventCount();
    await page.getByRole('slider', { name: 'Sensitivity' }).fill('0');
    await expect.poll(eventCount).toBe(before - 3);
    await button('Play').click();
    await expect.poll(levelsOn(laptop)).toEqual([5, 5]);
    await expect.poll(async () => (await rig.writes()).some(isMoving)).toBe(true);
    expect(await accessibilityViolations()).toEqual([]);
  });

  it('shows the progress of a long sound, and keeps the open effect when it is cancelled', async () => {
    const { page, button, drop, title, tabs } = await openApp({ args: [lopsided()] });
    await expect.poll(title).toBe('lopsided.json');
    const wav = Buffer.concat([
      wavOf(0, () => 0, { rate: 24_000, bits: 8 }),
      Buffer.alloc(24_000 * 2400, 'wave'),
    ]);
    wav.writeUInt32LE(wav.length - 8, 4);
    wav.writeUInt32LE(wav.length - 44, 40);
    await drop([scratchFile('long.wav', wav)]);
    await page.getByRole('progressbar', { name: 'Analysing' }).waitFor();
    await button('Cancel').click();
    await page.getByRole('progressbar', { name: 'Analysing' }).waitFor({ state: 'detached' });
    // Files open in turn, so once this one has, the sound is done with.
    await drop([scratchFile('next.json', fileOfChannels(channel(0, [continuous(0, 100)])))]);
    await expect.poll(title).toBe('next.json');
    expect([await tabs(), await page.getByRole('alert').count()]).toEqual([
      ['lopsided.json', 'next.json'],
      0,
    ]);
  });
});
