import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { openApp } from '../support/app';
import { scratchFile, scratchFolder } from '../support/files';
import { resize, SANDBOX_FLAGS } from '../support/launch';
import { continuous, ohosFile } from '../support/ohos';
import { ROOT } from '../support/shared';

const effectFile = (name) => scratchFile(name, ohosFile(continuous(0, 300, 100, 36)));

/** Playwright does not follow a page through a crash, so what comes back is read through main. */
async function crash({ app }) {
  await app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((resolve) => webContents.once('did-finish-load', () => resolve()));
  });
  return () =>
    app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    );
}

describe('the desktop app', () => {
  it('starts Open and Import in the folder where the user last was', async () => {
    const opened = effectFile('first.json');
    const picked = effectFile('second.json');
    const { app, menu, title } = await openApp({ args: [opened] });
    await expect.poll(title).toBe('first.json');
    await app.evaluate(({ dialog }, path) => {
      globalThis.folders = [];
      dialog.showOpenDialog = async (_window, { defaultPath }) => ({
        filePaths: globalThis.folders.push(defaultPath) === 1 ? [path] : [],
      });
    }, picked);
    await menu('Open…');
    await expect.poll(title).toBe('second.json');
    await menu('Import into the Library…');
    await expect.poll(() => app.evaluate(() => globalThis.folders)).toEqual([opened, picked].map(dirname));
  });

  it('gives the Edit menu to a macOS sheet while one is open, and nothing to the page behind', async () => {
    const { app, menu, page } = await openApp();
    // Neither the events nor the call exist on other systems, so this shows only what we do with them.
    const emit = (name) =>
      app.evaluate(({ BrowserWindow }, name) => void BrowserWindow.getAllWindows()[0].emit(name), name);
    await app.evaluate(({ Menu }) => {
      globalThis.actions = [];
      Menu.sendActionToFirstResponder = (action) => globalThis.actions.push(action);
    });
    await page.evaluate(`window.commands = []; lab.on('command', (name) => commands.push(name))`);
    await emit('sheet-begin');
    for (const label of ['Paste', 'Select All', 'Add Transient']) await menu(label);
    await emit('sheet-end');
    await menu('Zoom In');
    await expect.poll(() => page.evaluate('commands')).toEqual(['zoom-in']);
    expect(await app.evaluate(() => globalThis.actions)).toEqual(['paste:', 'selectAll:']);
  });

  it('keeps the system from slowing it down for as long as something plays', async () => {
    const { app, playTimed, button } = await openApp();
    const isHeld = () =>
      app.evaluate(({ powerSaveBlocker }) => [0, 1, 2, 3].some((id) => powerSaveBlocker.isStarted(id)));
    await playTimed(600_000);
    await expect.poll(isHeld).toBe(true);
    await button('Stop').click();
    await expect.poll(isHeld).toBe(false);
  });

  it('opens the file of a second start in the first window', async () => {
    const { home, title } = await openApp();
    await promisify(execFile)(process.env.HAPTIC_LAB_ELECTRON, [...SANDBOX_FLAGS, ROOT, 'sécond one.json'], {
      cwd: dirname(effectFile('sécond one.json')),
      env: { ...process.env, HAPTIC_LAB_HOME: home },
    });
    await expect.poll(title).toBe('sécond one.json');
  });

  it('remembers its size and its panes', async () => {
    const first = await openApp();
    await resize(first, 1012, 660);
    const divider = (page) => page.getByRole('separator', { name: 'Width of the side pane' });
    await first.page.getByRole('tab', { name: 'JSON', exact: true }).click();
    await divider(first.page).hover();
    await first.page.mouse.down();
    await first.page.mouse.move(1012 - 270, 300);
    await first.page.mouse.up();
    await expect.poll(() => readFileSync(join(first.home, 'settings.json'), 'utf8')).toContain('"json": 270');
    await first.app.close();
    const { page } = await openApp({ home: first.home });
    expect(await page.evaluate('innerWidth')).toBe(1012);
    expect(await page.getByRole('complementary').getByRole('tab', { selected: true }).innerText()).toBe(
      'JSON',
    );
    await expect.poll(() => divider(page).getAttribute('aria-valuenow')).toBe('270');
  });

  it('names its versions in the About box, and opens a log that has them too', async () => {
    const { app, menu } = await openApp();
    const electron = await app.evaluate(({ dialog, shell }) => {
      dialog.showMessageBox = async ({ detail }) => ((globalThis.about = detail), { response: 0 });
      shell.openPath = async (path) => ((globalThis.opened = path), '');
      return `Electron ${process.versions.electron}`;
    });
    await menu('About Haptic Lab');
    await menu('Open the Log');
    await expect.poll(() => app.evaluate(() => globalThis.opened)).toBeDefined();
    const [about, opened] = await app.evaluate(() => [globalThis.about, globalThis.opened]);
    expect(about).toContain(electron);
    expect(readFileSync(opened, 'utf8')).toContain(electron);
  });

  it('comes back from a crash with the unsaved work', async () => {
    const lab = await openApp({ args: [effectFile('hum.json')] });
    await expect.poll(lab.title).toBe('hum.json');
    await lab.button('Add transient').click();
    await expect.poll(() => readFileSync(join(lab.home, 'recovery.json'), 'utf8')).toContain('transient');
    await expect.poll(await crash(lab)).toMatch(/^hum.json[^]*Your unsaved work on hum.json is back./);
  });

  it('offers to set the tabs aside if the page keeps crashing', async () => {
    const lab = await openApp({ args: [effectFile('hum.json')] });
    await expect.poll(() => readFileSync(join(lab.home, 'recovery.json'), 'utf8')).toContain('hum.json');
    await lab.answerQuestions('Set the Tabs Aside');
    await crash(lab);
    await crash(lab);
    await expect
      .poll(await crash(lab))
      .toMatch(/^Bow and arrow[^]*Your tabs were closed. The file was set aside/);
  });

  it("makes no network request: Chromium's own log holds only the one that this test makes", async () => {
    const server = createServer((_request, response) => response.end());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const control = `http://127.0.0.1:${server.address().port}/`;
    const netLog = join(scratchFolder(), 'net.json');
    const { app, page, button } = await openApp({ args: [`--log-net-log=${netLog}`] });
    await page.getByPlaceholder('Search').pressSequentially('mispelt wurds ');
    await page.getByRole('tab', { name: 'JSON', exact: true }).click();
    await button('Play').click();
    await page.getByText(/reports sent|Sent whole/).waitFor();
    await app.evaluate(({ net }, url) => net.fetch(url).then(({ status }) => status), control);
    await app.close();
    const urls = readFileSync(netLog, 'utf8').matchAll(/"url":"((?:http|ws)s?:[^"]*)"/g);
    expect(new Set([...urls].map(([, url]) => url))).toEqual(new Set([control]));
  });
});
