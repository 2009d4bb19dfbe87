import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { continuous, ohosFile, read, transient } from '../support/ohos';
import { SAMPLES } from '../support/samples';
import { ROOT } from '../support/shared';
import { runCli } from '../support/processes';

const edited = (page) => page.getByText('Edited', { exact: true });

/** Answers each question with the button of that name, and keeps what was asked. */
function answerQuestions(app, label) {
  return app.evaluate(({ dialog }, label) => {
    globalThis.asked = [];
    dialog.showMessageBox = async (_, { message, buttons }) => (
      globalThis.asked.push(message),
      { response: buttons.indexOf(label) }
    );
  }, label);
}
const asked = (app) => app.evaluate(() => globalThis.asked);
const typesIn = (path) => read(readFileSync(path)).effect.events.map(({ type }) => type);
const keptIn = (home) =>
  existsSync(join(home, 'recovery.json')) ? readFileSync(join(home, 'recovery.json'), 'utf8') : '';

async function openMine(options) {
  const path = scratchFile('mine.json', ohosFile(transient(500)));
  const lab = await openApp({ args: [path], ...options });
  await expect.poll(lab.title).toBe('mine.json');
  return { ...lab, path };
}

describe('documents', () => {
  it('marks a change, asks before closing, and saves through Save As', async () => {
    const { app, page, button, menu, answerDialog, exited, home } = await openApp();
    await menu('New');
    await page.getByRole('heading', { name: 'Untitled' }).waitFor();
    await button('Add continuous').click();
    await expect
      .poll(() => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle()))
      .toBe('• Untitled – Haptic Lab');
    const close = () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
    await answerQuestions(app, 'Cancel');
    await close();
    await expect.poll(() => asked(app)).toEqual(['Save the changes to Untitled?']);

    const filePath = join(scratchFolder(), 'new.json');
    await answerQuestions(app, 'Save');
    await answerDialog('showSaveDialog', { filePath });
    await close();
    await exited;
    expect([read(readFileSync(filePath)).figures.events, existsSync(join(home, 'recovery.json'))]).toEqual([
      1,
      false,
    ]);
    const again = await openApp({ home });
    await again.menu(filePath);
    await expect.poll(again.title).toBe('new.json');
  });

  it('never saves over an imported original, and asks before it saves with a loss', async () => {
    const original = JSON.stringify(SAMPLES.ahap());
    const path = scratchFile('ios.ahap', original);
    const { app, page, button, title, answerDialog } = await openApp({ args: [path] });
    await expect.poll(title).toBe('ios.ahap');
    await button('Add transient').click();
    await page.getByLabel('Side', { exact: true }).selectOption('left');
    await answerDialog('showSaveDialog', { filePath: path });
    await answerQuestions(app, 'Cancel');
    await button('Save').click();
    await expect.poll(() => asked(app)).toEqual(['Apple AHAP cannot hold all of this effect.']);
    expect([readFileSync(path, 'utf8'), await edited(page).count()]).toEqual([original, 1]);
  });

  it('brings unsaved work back after kill -9', async () => {
    const first = await openMine();
    await first.button('Add continuous').click();
    await expect.poll(() => existsSync(join(first.home, 'recovery.json'))).toBe(true);
    await first.crash();

    const { page, button, title } = await openApp({ home: first.home });
    expect([await title(), await edited(page).count()]).toEqual(['mine.json', 1]);
    await button('Save').click();
    await edited(page).waitFor({ state: 'detached' });
    expect(typesIn(first.path)).toHaveLength(2);
  });

  it('asks about a file that changed between a crash and the recovery', async () => {
    const first = await openMine();
    await first.button('Add continuous').click();
    await expect.poll(() => keptIn(first.home)).toContain('continuous');
    await first.crash();
    writeFileSync(first.path, JSON.stringify(ohosFile(transient(952))));

    // The question comes before a test can answer it, so it is answered from the start.
    const { page } = await openApp({ home: first.home, env: { HAPTIC_LAB_TEST_ANSWER: 'Load it' } });
    await page.getByText('JSON · 1 s').waitFor();
  });

  it('asks about each of two edited versions, and saves them apart', async () => {
    const { app, button, menu, title, answerDialog, path } = await openMine();
    await button('Version B').click();
    await button('Add continuous').click();
    await button('Version A').click();
    await button('Add transient').click();
    const filePath = join(scratchFolder(), 'b.json');
    await answerDialog('showMessageBox', { response: 0 });
    await answerDialog('showSaveDialog', { filePath });
    await menu('New');
    await expect.poll(title).toBe('Untitled');
    expect([typesIn(path), typesIn(filePath).sort()]).toEqual([
      ['transient', 'transient'],
      ['continuous', 'transient'],
    ]);

    await button('Add transient').click();
    await button('Version B').click();
    await button('Add continuous').click();
    await answerQuestions(app, "Don't save");
    await menu('New');
    await expect
      .poll(() => asked(app))
      .toEqual(['B', 'A'].map((version) => `Save the changes to version ${version} of Untitled?`));
  });

  it('counts a description that is being typed as an edit, and saves a file again that was deleted', async () => {
    const { page, menu, path } = await openMine();
    rmSync(path);
    await menu('Save');
    await expect.poll(() => existsSync(path)).toBe(true);
    await page.getByLabel('Description').pressSequentially('New');
    await edited(page).waitFor();
  });

  it('counts half-typed JSON as unsaved work', async () => {
    const first = await openMine();
    await first.page.getByRole('tab', { name: 'JSON' }).click();
    await first.page.getByLabel('OpenHarmony JSON').getByText('Channels').click();
    await first.page.keyboard.press('ControlOrMeta+a');
    await first.page.keyboard.insertText('{ "Channels": [ unfinished');
    await edited(first.page).waitFor();
    await first.menu('Save');
    await first.page.getByText('The JSON has an error, so nothing was saved').waitFor();
    await expect.poll(() => keptIn(first.home)).toContain('unfinished');
    await first.crash();

    const { app, page, menu } = await openApp({ home: first.home });
    await page.getByLabel('OpenHarmony JSON').getByText('unfinished').waitFor();
    await answerQuestions(app, 'Cancel');
    await menu('New');
    await expect.poll(() => asked(app)).toEqual(['Save the changes to mine.json?']);
  });

  it("follows an outside change to the open preset, and keeps the library's description on saving", async () => {
    const home = scratchFolder();
    await runCli(['library', 'add', scratchFile('Team.json', ohosFile(transient(500)))], { home });
    const path = join(home, 'library', readdirSync(join(home, 'library'))[0]);
    const stored = () => JSON.parse(readFileSync(path, 'utf8'));
    const store = (change) => writeFileSync(path, JSON.stringify({ ...stored(), ...change }));
    const moved = (startMs) => ({ events: [{ ...stored().events[0], startMs }] });
    const { app, page, button, menu } = await openApp({ home });
    await page.getByRole('row').getByText('Team', { exact: true }).click();
    await page.getByText('Preset · 548 ms').waitFor();
    store(moved(700));
    await page.getByText('Preset · 748 ms').waitFor();

    await button('Add transient').click();
    await answerQuestions(app, 'Keep my edits');
    store({ ...moved(900), description: 'Newer words' });
    await expect.poll(() => asked(app)).toEqual(['Team has changed on disk.']);
    await menu('Save');
    await edited(page).waitFor({ state: 'detached' });
    expect([stored().description, stored().events.length, await asked(app)]).toEqual([
      'Newer words',
      2,
      ['Team has changed on disk.'],
    ]);
  });

  it('opens a version 1 recovery file', async () => {
    const home = scratchFolder();
    cpSync(join(ROOT, 'test/fixtures/v1/recovery.json'), join(home, 'recovery.json'));
    const { page, button } = await openApp({ home });
    await page.getByText('New effect · 300 ms').waitFor();
    await button('Version B').click();
    expect(await page.getByText('New effect · 48 ms').count()).toBe(1);
  });

  it('reloads and plays a file that changes on disk, and asks first if there are edits', async () => {
    const path = scratchFile('live.json', ohosFile(continuous(0, 100)));
    const { app, page, button, title } = await openApp({ args: [path] });
    await expect.poll(title).toBe('live.json');
    await button('Editing options').click();
    await page.getByLabel('Play when the file changes').check();
    await page.keyboard.press('Escape');
    writeFileSync(path, '{ "Channels": ');
    await page.getByText('live.json was not opened').waitFor();
    writeFileSync(path, JSON.stringify(ohosFile(continuous(0, 250))));
    await page.getByText('JSON · 250 ms').waitFor();
    await page.getByText(/reports sent/).waitFor();

    await button('Add transient').click();
    await answerQuestions(app, 'Keep my edits');
    writeFileSync(path, JSON.stringify(ohosFile(continuous(0, 900))));
    await expect.poll(() => asked(app)).toEqual(['live.json has changed on disk.']);
    expect(await page.getByText('JSON · 250 ms').count()).toBe(1);
  });
});
