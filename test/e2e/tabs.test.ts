import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { resize } from '../support/launch';
import { continuous, ohosFile, transient } from '../support/ohos';
import { isMoving, rigWith } from '../support/processes';
import { ROOT } from '../support/shared';
import { strikes, wavOf } from '../support/sounds';

const keptIn = (home) =>
  existsSync(join(home, 'recovery.json')) ? readFileSync(join(home, 'recovery.json'), 'utf8') : '';
const summaryOf = (page) =>
  page
    .getByText(/^[\w ]+ · [\d.]+ m?s$/)
    .last()
    .innerText();

describe('tabs', () => {
  it('open for each dropped file, once, and have a history, a selection and a view each', async () => {
    const { page, drop, tabs, tab, button, menu, title, accessibilityViolations } = await openApp();
    const files = [100, 200].map((durationMs) =>
      scratchFile(`${durationMs}.json`, ohosFile(continuous(0, durationMs))),
    );
    await drop(files);
    await expect.poll(tabs).toEqual(['Bow and arrow', '100.json', '200.json']);
    await button('Add transient').click();
    await button('Zoom in').click();
    await drop(files.slice(0, 1));
    await expect.poll(title).toBe('100.json');
    const state = async () => [
      await button('Undo').isEnabled(),
      await page.getByRole('heading', { name: 'Transient' }).count(),
      await page.getByRole('scrollbar').count(),
    ];
    expect(await state()).toEqual([false, 0, 0]);
    await menu('Flip Between the Last Two Tabs');
    await expect.poll(state).toEqual([true, 1, 1]);

    await tab('200.json').dragTo(tab('Bow and arrow'));
    await tab('100.json').click({ button: 'right' });
    expect(await accessibilityViolations()).toEqual([]);
    await page.getByRole('menuitem', { name: 'Duplicate Tab' }).click();
    await tab('Bow and arrow').click({ button: 'middle' });
    await expect.poll(tabs).toEqual(['200.json', '100.json', '100 copy']);
  });

  it('show each clicked preset in one preview, which an edit makes stay', async () => {
    const { page, presetRow, tabs, title, button } = await openApp();
    await button('Add transient').click();
    for (const name of ['Soft', 'Hard']) {
      await presetRow(name).click();
      await expect.poll(tabs).toEqual(['Bow and arrow', `${name} (preview)`]);
      await page.getByText(/reports sent|Sent whole/).waitFor();
    }
    await button('Add transient').click();
    await presetRow('Sharp').dblclick();
    await expect.poll(title).toBe('Sharp');
    await presetRow('Soft').click();
    await expect.poll(tabs).toEqual(['Bow and arrow', 'Hard', 'Sharp', 'Soft (preview)']);
    await presetRow('Hard').click();
    await expect.poll(title).toBe('Hard');
    await button('Add transient').click();
    await expect.poll(tabs).toEqual(['Bow and arrow', 'Hard', 'Sharp', 'Hard copy']);
  });

  it('are listed when they do not all fit, can be named, and never share a file', async () => {
    const lab = await openFile();
    const { page, button, menu, tab, tabs, press, answerDialog, path } = lab;
    await resize(lab, 1000, 640);
    await menu('Duplicate Tab');
    await tab('effect copy').dblclick();
    await page.getByLabel('Name', { exact: true }).fill('Softer');
    await press('Enter');
    await expect.poll(tabs).toEqual(['effect.json', 'Softer']);
    await answerDialog('showSaveDialog', { filePath: path });
    await menu('Save');
    await expect.poll(tabs).toEqual(['effect copy', 'effect.json']);

    for (let count = 0; count < 8; count++) await menu('New');
    await button('All tabs').click();
    await page.getByRole('menuitemcheckbox', { name: 'effect copy' }).click();
    await expect.poll(async () => (await tab('effect copy').boundingBox()).x).toBe(0);
  });

  it('ask only when one with edits is closed, and the last leaves an empty one', async () => {
    const { app, button, tabs, menu, answerQuestions } = await openFile();
    await button('Add continuous').click();
    await expect
      .poll(() => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle()))
      .toBe('• effect.json – Haptic Lab');
    const asked = await answerQuestions('Cancel');
    for (const command of ['New', 'Close Tab', 'Close Tab']) await menu(command);
    await expect.poll(asked).toEqual(['Save the changes to effect.json?']);
    expect(await tabs()).toEqual(['effect.json']);
    await answerQuestions("Don't save");
    await menu('Close Tab');
    await expect.poll(tabs).toEqual(['Untitled']);
  });

  it('flip between a variant and its original while a range loops', { tags: ['rig'] }, async () => {
    const rig = await rigWith(['ds4-usb']);
    const { page, button, field, press } = await openFile(undefined, { rig });
    await page.getByText('DualShock 4').waitFor();
    const level = async () => (await rig.writes()).findLast(isMoving)?.left;
    await press('ControlOrMeta+Shift+d');
    await button('Next event').click();
    await field('Intensity').fill('20');
    await press('ControlOrMeta+Shift+l');
    await button('Play').click();
    for (const expected of [0.2, 0.6, 0.2]) {
      await expect.poll(level).toBe(expected);
      await press('ControlOrMeta+b');
    }
    // The tap beyond the range would have played at a half.
    expect(new Set((await rig.writes()).filter(isMoving).map(({ left }) => left))).toEqual(
      new Set([0.2, 0.6]),
    );
  });
});

describe('nothing is lost', () => {
  it('by quitting, which asks nothing, even with a number half typed', async () => {
    const first = await openFile();
    await first.answerQuestions('Cancel');
    await first.button('Add continuous').click();
    await first.field('Duration').fill('4000');
    await first.quit();
    const { page, button } = await openApp({ home: first.home });
    expect(await summaryOf(page)).toBe('OpenHarmony JSON · 4 s');
    await button('Undo').click();
    await button('Undo').click();
    expect([await summaryOf(page), await page.getByText('Edited', { exact: true }).count()]).toEqual([
      'OpenHarmony JSON · 1 s',
      0,
    ]);
  });

  it('by kill -9: two variants come back in their places, and New leaves both', async () => {
    const first = await openFile(ohosFile(transient(0)));
    await first.button('Add transient').click();
    await first.menu('Duplicate Tab');
    await first.tab('effect copy').waitFor();
    await first.button('Add continuous').click();
    await expect.poll(() => keptIn(first.home)).toContain('continuous');
    await first.crash();

    const { page, tabs, tab, title, menu, notice } = await openApp({ home: first.home });
    expect([await title(), await notice()]).toEqual([
      'effect copy',
      'Your unsaved work on 2 effects is back.',
    ]);
    await menu('New');
    await expect.poll(tabs).toEqual(['effect.json', 'effect copy', 'Untitled']);
    await tab('effect copy').click();
    expect(await summaryOf(page)).toBe('Copy · 200 ms');
    await tab('effect.json').click();
    expect(await summaryOf(page)).toBe('OpenHarmony JSON · 96 ms');
    await menu('Save');
    await expect.poll(() => readFileSync(first.path, 'utf8')).toContain('"StartTime": 48');
  });

  it('of half-typed JSON, which Save refuses until it is mended', async () => {
    const first = await openFile();
    await first.tab('JSON').click();
    await first.page.getByLabel('OpenHarmony JSON').getByText('Channels').click();
    await first.press('ControlOrMeta+a');
    await first.page.keyboard.insertText('{ "Channels": [ unfinished');
    await expect.poll(() => keptIn(first.home)).toContain('unfinished');
    await first.crash();

    const { page, menu, notice } = await openApp({ home: first.home });
    await page.getByLabel('OpenHarmony JSON').getByText('unfinished').waitFor();
    await menu('Save');
    await expect.poll(notice).toContain('The JSON has an error, so nothing was saved');
    await menu('Undo');
    await expect.poll(notice).not.toContain('nothing was saved');
    await page.getByLabel('OpenHarmony JSON').getByText('Duration').waitFor();
  });

  it('of a sound, its analysis or a view', async () => {
    const first = await openApp({ args: [scratchFile('knocks.wav', wavOf(1, strikes([100, 400, 700])))] });
    await first.page.getByRole('slider', { name: 'Sensitivity' }).fill('10');
    await first.page.getByText('Edited', { exact: true }).waitFor();
    await first.button('Zoom in').click();
    await first.quit();
    const { page } = await openApp({ home: first.home });
    await page.getByTestId('waveform').waitFor();
    expect([
      await page.getByRole('slider', { name: 'Sensitivity' }).inputValue(),
      await page.getByRole('scrollbar').count(),
    ]).toEqual(['10', 1]);
  });

  it('of a file that changed between a crash and the next start', async () => {
    const first = await openFile();
    await first.button('Add continuous').click();
    await expect.poll(() => keptIn(first.home)).toContain('"durationMs":200');
    await first.crash();
    writeFileSync(first.path, JSON.stringify(ohosFile(transient(52))));

    // The question comes before a test can answer it, so it is answered from the start.
    const { page, button } = await openApp({ home: first.home, env: { HAPTIC_LAB_TEST_ANSWER: 'Load it' } });
    await page.getByText('JSON · 100 ms').waitFor();
    await button('Undo').click();
    await expect.poll(() => page.getByText('3 / 128').count()).toBe(1);
  });

  it('of a version 1 recovery file, whose A and B become tabs', async () => {
    const home = scratchFolder();
    cpSync(join(ROOT, 'test/fixtures/v1/recovery.json'), join(home, 'recovery.json'));
    const { page, tabs, tab } = await openApp({ home });
    expect([await tabs(), await summaryOf(page)]).toEqual([
      ['Untitled', 'Untitled, other version'],
      'New effect · 300 ms',
    ]);
    await tab('Untitled, other version').click();
    expect(await summaryOf(page)).toBe('Copy · 48 ms');
  });

  it('unsaid: a damaged recovery file is reported, and quitting asks if edits cannot be kept', async () => {
    const home = scratchFolder();
    scratchFile('recovery.json', '{"version":2,"tabs":[{', home);
    const { app, button, notice, answerQuestions } = await openApp({ home });
    expect(await notice()).toMatch(/could not be read back.*set aside.*recovery\.json\.\d+\.unreadable/);
    await expect.poll(() => keptIn(home)).toContain('Bow and arrow');
    rmSync(join(home, 'recovery.json'));
    mkdirSync(join(home, 'recovery.json'));
    await button('Add transient').click();
    await expect.poll(notice).toContain('Unsaved edits would not outlive a quit or a crash.');
    const asked = await answerQuestions('Cancel');
    await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
    await expect.poll(asked).toEqual(['Your unsaved edits could not be kept for the next start.']);
    rmSync(join(home, 'recovery.json'), { recursive: true });
    await expect.poll(notice).not.toContain('would not outlive');
  });
});
