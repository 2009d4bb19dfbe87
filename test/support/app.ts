import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { beforeEach, expect, onTestFinished } from 'vitest';
import { watchPage } from './evidence';
import { scratchFile, scratchFolder } from './files';
import { startApp, untilUsable } from './launch';
import { continuous, ohosFile, read, transient } from './ohos';

const AXE_SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

beforeEach(({ skip }) => skip(!process.env.HAPTIC_LAB_ELECTRON, 'There is no Electron.'));

/** The real app, for the length of the test, with the few things that a test cannot do through the page. */
export async function openApp({ rig, home = scratchFolder(), args, env, cwd } = {}) {
  const { app, page } = await startApp({
    home,
    args,
    cwd,
    env: { HAPTIC_LAB_SCAN_MS: '100', ...rig?.env, ...env },
  });
  const child = app.process();
  const exited = new Promise((resolve) => child.once('exit', resolve));
  onTestFinished(async () => {
    if (child.exitCode === null && child.signalCode === null)
      await app.evaluate(({ app }) => app.exit()).catch(() => {});
    await exited;
  });
  // These run in reverse, so the page is still there.
  onTestFinished(watchPage(page, home));
  await untilUsable(page);
  return {
    app,
    page,
    home,
    exited,
    /** By the app's own id, since on Windows the child is a shell. */
    async crash() {
      process.kill(await app.evaluate(() => process.pid), 'SIGKILL');
      await exited;
    },
    button: (name) => page.getByRole('button', { name, exact: true }),
    title: () => page.getByRole('heading', { level: 1 }).innerText(),
    positionMs: async () =>
      Number(await page.getByRole('slider', { name: 'Position' }).getAttribute('aria-valuenow')),
    tabs: () => page.getByRole('tablist', { name: 'Open effects' }).getByRole('tab').allInnerTexts(),
    tab: (name) => page.getByRole('tab', { name, exact: true }),
    field: (name) => page.getByRole('spinbutton', { name, exact: true }),
    notice: () => page.getByRole('contentinfo').getByRole('status').innerText(),
    presetRow: (name) =>
      page
        .getByRole('row')
        .filter({ has: page.getByText(name, { exact: true }) })
        .first(),
    /** Answers each question with the button of that name. What it returns gives the questions so far. */
    async answerQuestions(label) {
      await app.evaluate(({ dialog }, label) => {
        globalThis.asked = [];
        dialog.showMessageBox = async (_, { message, buttons }) => {
          globalThis.asked.push(message);
          return { response: buttons.indexOf(label) };
        };
      }, label);
      return () => app.evaluate(() => globalThis.asked);
    },
    async quit() {
      void app.evaluate(({ app }) => app.quit()).catch(() => {});
      await exited;
    },
    async playTimed(durationMs) {
      const chosen = page.getByRole('region', { name: 'Devices' }).getByRole('listitem');
      await chosen
        .filter({ has: page.locator('.choose[aria-pressed=true]') })
        .getByRole('button', { name: /^Details of/ })
        .click();
      await page.getByLabel('Timed vibration in ms').fill(String(durationMs));
      await page.getByRole('button', { name: 'Play timed vibration' }).click();
      await page.keyboard.press('Escape');
    },
    /** Native dialogs cannot be driven, so the next ones are answered for the user. */
    answerDialog: (method, answer) =>
      app.evaluate(
        ({ dialog }, [method, answer]) => {
          dialog[method] = async () => answer;
        },
        [method, answer],
      ),
    menu: (label) =>
      app.evaluate(({ Menu }, label) => {
        const flatten = (menu) =>
          menu.items.flatMap((item) => (item.submenu ? flatten(item.submenu) : [item]));
        flatten(Menu.getApplicationMenu())
          .find((item) => item.label === label)
          .click();
      }, label),
    async drop(files, target = page.getByRole('main')) {
      const session = await page.context().newCDPSession(page);
      const { x, y, width, height } = await target.boundingBox();
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        const data = { items: [], files, dragOperationsMask: 1 };
        await session.send('Input.dispatchDragEvent', { type, x: x + width / 2, y: y + height / 2, data });
      }
    },
    /** What axe finds wrong with the window as it stands, in both themes. */
    async accessibilityViolations() {
      await page.evaluate(AXE_SOURCE);
      const found = [];
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        const { violations } = await page.evaluate('axe.run()');
        found.push(
          ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`)),
        );
      }
      return found;
    },
  };
}

/** The app on a file of its own. `saved` presses Save, and gives the events that the file then holds. */
export async function openFile(
  content = ohosFile(continuous(100, 300, 60, 0), transient(952, 50, 0)),
  options = {},
) {
  const name = options.name ?? 'effect.json';
  const path = scratchFile(name, content);
  const lab = await openApp({ ...options, args: [path] });
  await expect.poll(lab.title).toBe(name);
  const edited = lab.page.getByText('Edited', { exact: true });
  async function saved() {
    await lab.page.keyboard.press('ControlOrMeta+s');
    await edited.waitFor({ state: 'detached' });
    return read(readFileSync(path)).effect.events;
  }
  const press = async (...keys) => {
    for (const key of keys) await lab.page.keyboard.press(key);
  };
  return { ...lab, path, edited, saved, press };
}
