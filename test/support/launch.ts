import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { ROOT } from './shared';

export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** Starts the built app in real Electron. */
export async function startApp({ home, args = [], env = {}, cwd }) {
  const app = await _electron.launch({
    executablePath: process.env.HAPTIC_LAB_ELECTRON,
    args: [...SANDBOX_FLAGS, '-r', join(ROOT, 'test/support/hold-start.cjs'), ROOT, ...args],
    cwd,
    env: { ...process.env, HAPTIC_LAB_HOME: home, ...env },
  });
  const page = await app.firstWindow();
  page.setDefaultTimeout(15_000);
  return { app, page };
}

export const untilUsable = (page) =>
  page
    .getByText(/Virtual device|虚拟设备/)
    .first()
    .waitFor();

export async function launch(options) {
  const lab = await startApp(options);
  await untilUsable(lab.page);
  return lab;
}

export async function resize({ app, page }, width, height) {
  await app.evaluate(
    ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
    [width, height],
  );
  // A function, since the page's policy forbids the eval that a second try of a string takes.
  await page.waitForFunction((wanted) => globalThis.innerWidth === wanted, width);
}
