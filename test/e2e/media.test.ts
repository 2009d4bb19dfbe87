import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { countingPicture, encoded, KNOCKS_MS, knocksWav } from '../support/media';
import { read } from '../support/ohos';
import { onsetsOf } from '../support/sounds';
import { timelineOf } from '../support/timeline';

const near = (timesMs) => timesMs.map((timeMs) => expect.closeTo(timeMs, -1.1));
const waveformIn = (page) => page.getByTestId('waveform');
const presetLinking = (path) => ({
  format: 'haptic-lab-preset',
  version: 1,
  name: 'Door',
  media: { path, offsetMs: 40 },
  events: [],
});

async function saveAsPreset({ answerDialog, menu, notice }, name) {
  const filePath = join(scratchFolder(), `${name}.preset.json`);
  await answerDialog('showSaveDialog', { filePath });
  await menu('Save As Preset File…');
  await expect.poll(notice).toContain(`Saved ${name}`);
  return read(readFileSync(filePath));
}

/** The picture's brightness says which frame it is. */
const frameShown = (page) =>
  page
    .getByRole('img', { name: 'The frame at the playhead' })
    .evaluate((canvas) =>
      Math.round(canvas.getContext('2d').getImageData(9, 9, 1, 1).data[1] / ((4 * 255) / 219)),
    );

describe('media in the window', { tags: ['ffmpeg'] }, () => {
  it('decodes M4A, WebM and MOV with nothing installed', async () => {
    const lab = await openApp({ env: { PATH: scratchFolder() } });
    for (const name of ['m4a', 'webm', 'mov']) {
      await lab.drop([encoded(`${name}.${name}`)]);
      await expect.poll(lab.title).toBe(name);
      expect(onsetsOf((await saveAsPreset(lab, name)).effect), name).toEqual(near(KNOCKS_MS));
    }
  });

  it('shows the frame at the playhead of a video with no sound, as it is scrubbed, stepped, played and enlarged', async () => {
    const { page, button, positionMs, accessibilityViolations } = await openApp({
      args: [encoded('a.mp4', [...countingPicture(), '-an'])],
    });
    await button('Next frame').waitFor();
    const { seek } = await timelineOf(page);
    for (const timeMs of [1500, 420]) {
      await seek(timeMs);
      await expect.poll(() => frameShown(page)).toBe(Math.floor(timeMs / 40));
    }
    await button('Next frame').click();
    await expect.poll(async () => [await positionMs(), await frameShown(page)]).toEqual([440, 11]);
    await button('Previous frame').click();
    await expect.poll(async () => [await positionMs(), await frameShown(page)]).toEqual([400, 10]);
    await button('Enlarge the video').click();
    await button('Play').click();
    await expect.poll(() => frameShown(page)).toBeGreaterThan(15);
    expect(await accessibilityViolations()).toEqual([]);
  });
});

describe('the link to a sound', () => {
  it('is attached, and removed, from the inspector', async () => {
    const { page, button, answerDialog, edited } = await openFile();
    await answerDialog('showOpenDialog', { filePaths: [scratchFile('knocks.wav', knocksWav())] });
    await button('Attach a sound or video…').click();
    await waveformIn(page).waitFor();
    await button('Remove the link').click();
    await waveformIn(page).waitFor({ state: 'detached' });
    expect(await edited.count()).toBe(1);
  });

  it("is not followed out of someone else's folder until the user says so", async () => {
    const sound = scratchFile('private.wav', knocksWav());
    const inner = join(dirname(sound), 'download');
    mkdirSync(inner);
    const { page, button, field } = await openApp({
      args: [scratchFile('a.preset.json', presetLinking('../private.wav'), inner)],
    });
    await page.getByText(/leads out of the preset's folder/).waitFor();
    expect(await waveformIn(page).count()).toBe(0);
    await button('Open it').click();
    await waveformIn(page).waitFor();
    expect(await field('The effect starts at').inputValue()).toBe('40');
  });
});
