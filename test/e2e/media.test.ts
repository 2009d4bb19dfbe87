import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { countingPicture, encoded, KNOCKS_MS, knocksWav } from '../support/media';
import { ohosFile, read, transient } from '../support/ohos';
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

async function saveAsPreset(
  { answerDialog, menu, notice },
  filePath = join(scratchFolder(), 'a.preset.json'),
) {
  await answerDialog('showSaveDialog', { filePath });
  await menu('Save As Preset File…');
  await expect.poll(notice).toContain('Saved');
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
  it.each(['a.m4a', 'a.webm', 'a.mov'])('decodes %s with nothing installed', async (name) => {
    const lab = await openApp({ args: [encoded(name)], env: { PATH: scratchFolder() } });
    await waveformIn(lab.page).waitFor();
    expect(onsetsOf((await saveAsPreset(lab)).effect)).toEqual(near(KNOCKS_MS));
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

  it('names the cause of a broken file, and keeps the open effect', async () => {
    const { page, drop, title } = await openFile();
    await drop([scratchFile('a.m4a', readFileSync(encoded('a.m4a')).subarray(0, 2000))]);
    await page.getByText(/index is missing/).waitFor();
    expect(await title()).toBe('effect.json');
  });
});

describe('the link to a sound', () => {
  it('survives moving the preset and the sound together, with its settings', async () => {
    const folder = join(scratchFolder(), 'project');
    mkdirSync(join(folder, 'sounds'), { recursive: true });
    const first = await openApp({ args: [scratchFile('knocks.wav', knocksWav(), join(folder, 'sounds'))] });
    await first.page.getByLabel('Low cut').selectOption('160');
    await first.page.getByText('Edited', { exact: true }).waitFor();
    const { labels } = await saveAsPreset(first, join(folder, 'a.preset.json'));
    expect(labels.media).toMatchObject({ path: 'sounds/knocks.wav', analysis: { lowCutHz: 160 } });
    await first.quit();
    renameSync(folder, `${folder}-moved`);
    const { page } = await openApp({ args: [join(`${folder}-moved`, 'a.preset.json')] });
    await waveformIn(page).waitFor();
    expect(await page.getByLabel('Low cut').inputValue()).toBe('160');
  });

  it("is attached without analysing, kept in the home for a phone's file, and located when it has gone", async () => {
    const sound = scratchFile('knocks.wav', knocksWav());
    const first = await openFile(ohosFile(transient(50)));
    await first.answerDialog('showOpenDialog', { filePaths: [sound] });
    await first.button('Attach a sound or video…').click();
    await waveformIn(first.page).waitFor();
    expect(await first.saved()).toHaveLength(1);
    expect(readFileSync(first.path, 'utf8')).not.toContain('knocks');
    await first.menu('Close Tab');
    await expect.poll(first.title).not.toBe('effect.json');
    const moved = join(scratchFolder(), 'moved.wav');
    renameSync(sound, moved);
    await first.drop([first.path]);
    await first.answerDialog('showOpenDialog', { filePaths: [moved] });
    await first.button('Locate…').click();
    await waveformIn(first.page).waitFor();
  });

  it('goes into the library with its effect', async () => {
    const { page, home, button, menu, presetRow, title } = await openApp({
      args: [scratchFile('knocks.wav', knocksWav())],
    });
    await waveformIn(page).waitFor();
    await menu('Add to the Library…');
    await page.getByRole('dialog').getByRole('textbox').first().press('Enter');
    await presetRow('knocks').waitFor();
    const [name] = readdirSync(join(home, 'library')).filter((each) => each.endsWith('.preset.json'));
    expect(read(readFileSync(join(home, 'library', name))).labels.media.path).toMatch(
      /^\.\..*\/knocks\.wav$/,
    );
    await menu('Close Tab');
    await waveformIn(page).waitFor({ state: 'detached' });
    await presetRow('knocks').dblclick();
    await waveformIn(page).waitFor();
    expect([await title(), await button('Locate…').count()]).toEqual(['knocks', 0]);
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

it('analyses a looped range alone, and says when a slider replaces hand edits', async () => {
  const lab = await openApp({ args: [scratchFile('knocks.wav', knocksWav())] });
  const { page, notice } = lab;
  await waveformIn(page).waitFor();
  await page.getByRole('slider', { name: 'Detail' }).fill('50');
  await page.getByText('Edited', { exact: true }).waitFor();
  expect(await notice()).not.toContain('replaced');
  const { drag } = await timelineOf(page);
  await page.getByRole('application').focus();
  for (const key of ['Home', 't', 'Escape']) await page.keyboard.press(key);
  await drag([450, 'strip'], [900, 'strip']);
  await lab.button('Analyse the looped range').waitFor();
  await page.getByRole('slider', { name: 'Sensitivity' }).fill('0');
  await expect.poll(() => page.getByRole('progressbar', { name: 'Events' }).getAttribute('value')).toBe('4');
  expect(await notice()).not.toContain('replaced');
  expect(onsetsOf((await saveAsPreset(lab)).effect)).toEqual(near([0, 200]));
  await lab.button('Loop').click();
  await page.getByRole('slider', { name: 'Sensitivity' }).fill('50');
  await expect.poll(notice).toContain('replaced your own edits');
});
