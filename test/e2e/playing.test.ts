import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { scratchFile } from '../support/files';
import { channel, continuous, fileOfChannels, ohosFile } from '../support/ohos';
import { isMoving, rigWith } from '../support/processes';
import { timelineOf } from '../support/timeline';

const sentInk = (page) =>
  page
    .getByTestId('sent')
    .locator('canvas')
    .evaluateAll((tiles) =>
      tiles.reduce(
        (sum, tile) =>
          sum + tile.getContext('2d').getImageData(0, 0, tile.width, tile.height).data.filter(Boolean).length,
        0,
      ),
    );
const playheadX = async (page) => (await page.getByTestId('playhead').boundingBox())?.x;

describe('the window with an emulated pad', { tags: ['rig'] }, () => {
  it('plays the file that it was started with, charts it, and ends with a stop', async () => {
    const rig = await rigWith(['dualsense-usb']);
    const file = scratchFile(
      'two tones.json',
      ohosFile(continuous(0, 1500, 100, 36), continuous(1700, 1500, 40, 100)),
    );
    const { page, button, title } = await openApp({ rig, args: [file] });
    await expect.poll(title).toBe('two tones.json');
    await page.getByText('DualSense').waitFor();
    const startX = await playheadX(page);
    expect([await sentInk(page), await rig.log()]).toEqual([0, []]);

    await button('Play').click();
    await expect.poll(() => playheadX(page)).toBeGreaterThan(startX + 10);
    await page.getByText(/reports sent|Sent whole/).waitFor();
    expect(await sentInk(page)).toBeGreaterThan(0);

    const writes = await rig.writes();
    const levels = writes.map(({ left, right }) => `${left} ${right}`);
    expect(levels.filter((level, index) => level !== levels[index - 1])).toEqual([
      '0.8 0.6',
      '0 0',
      '0 0.4',
      '0 0',
    ]);
    // The last stop may still be on its way to the pad.
    const counted = parseInt(await page.getByText(/reports sent|Sent whole/).innerText());
    await expect.poll(async () => (await rig.writes()).length).toBe(counted);
  });

  it("lists a pad as it comes and goes, and plays on it at the play bar's strength and count", async () => {
    const rig = await rigWith(['ds4-bt'], { absent: [0] });
    const { page, field, playTimed } = await openApp({ rig });
    await rig.plug(0);
    await page.getByText('DualShock 4').waitFor();
    await page.getByRole('slider', { name: 'Strength', exact: true }).fill('50');
    await field('Count').fill('1000');
    await playTimed(500);
    await page.getByText(/^Pass \d/).waitFor();
    expect((await rig.writes()).find(isMoving)).toMatchObject({ left: 0.3529, right: 0.3529 });
    await rig.unplug(0);
    await page.getByText('DualShock 4', { exact: true }).waitFor({ state: 'detached' });
  });
});

describe('the window', () => {
  it('pauses, seeks, loops, stops, zooms and pans', async () => {
    const { page, button, positionMs, title } = await openApp({
      args: [scratchFile('long.json', ohosFile(continuous(0, 5000), continuous(25_000, 5000)))],
    });
    await expect.poll(title).toBe('long.json');
    await page.getByLabel('Play as').selectOption('iphone');
    await page.getByRole('application').focus();
    await page.keyboard.press('Space');
    await expect.poll(positionMs).toBeGreaterThan(100);
    await button('Pause').click();
    await button('Play').waitFor();
    expect(await positionMs()).toBeGreaterThan(100);

    const { seek, drag } = await timelineOf(page);
    await drag([5000, 'ruler'], [15_000, 'ruler']);
    await expect.poll(positionMs).toBeCloseTo(15_000, -2.3);
    await button('Zoom in').click();
    const zoomedX = await playheadX(page);
    await page.getByRole('scrollbar', { name: 'Overview' }).press('Home');
    await expect.poll(() => playheadX(page)).toBeGreaterThan(zoomedX + 50);
    await button('Zoom to fit').click();

    await drag([26_000, 'strip'], [28_000, 'strip']);
    await seek(27_700);
    await button('Play').click();
    await page.getByText(/^Pass \d/).waitFor();
    await page.keyboard.press('Escape');
    await button('Play').waitFor();
    await expect.poll(positionMs).toBe(0);
  });

  it('opens by dialog and by drop, and keeps what was open when a file is bad', async () => {
    const { page, button, title, answerDialog, drop, accessibilityViolations } = await openApp();
    expect(await title()).toBe('Bow and arrow');
    await answerDialog('showOpenDialog', {
      filePaths: [scratchFile('old.json', fileOfChannels(channel(1, [continuous(0, 100)])))],
    });
    await button('Open…').click();
    await button('Play on both sides').waitFor();

    await drop([scratchFile('bad.json', ohosFile(continuous(0, 6000), continuous(250, 7000)))]);
    await page.getByText('bad.json was not opened').waitFor();
    expect(await page.getByRole('alert').getByRole('listitem').allInnerTexts()).toEqual([
      'Duration of the event at 0 ms: 6000 is over the limit of 5000 ms. Split the event in two.\nChannels[0].Pattern[0].Event.Duration (line 16, column 25)',
      'Duration of the event at 250 ms: 7000 is over the limit of 5000 ms. Split the event in two.\nChannels[0].Pattern[1].Event.Duration (line 27, column 25)',
    ]);
    expect(await title()).toBe('old.json');
    expect(await accessibilityViolations()).toEqual([]);
    await button('Open anyway').click();
    await expect.poll(title).toBe('bad.json');
  });
});
