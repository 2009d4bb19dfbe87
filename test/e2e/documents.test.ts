import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { continuous, ohosFile, read, transient } from '../support/ohos';
import { SAMPLES } from '../support/samples';
import { ROOT } from '../support/shared';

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
    const path = scratchFile('mine.json', ohosFile(transient(500)));
    const first = await openApp({ args: [path] });
    await expect.poll(first.title).toBe('mine.json');
    await first.button('Add continuous').click();
    await expect.poll(() => existsSync(join(first.home, 'recovery.json'))).toBe(true);
    first.app.process().kill('SIGKILL');
    await first.exited;

    const { page, button, title } = await openApp({ home: first.home });
    expect([await title(), await edited(page).count()]).toEqual(['mine.json', 1]);
    await button('Save').click();
    await edited(page).waitFor({ state: 'detached' });
    expect(read(readFileSync(path)).figures.events).toBe(2);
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
