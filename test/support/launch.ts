import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { ROOT } from './shared';

export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** Starts the built app in real Electron, and waits until it can be used. */
export async function launch({ home, args = [], env = {}, cwd }) {
  const app = await _electron.launch({
    executablePath: process.env.HAPTIC_LAB_ELECTRON,
    args: [...SANDBOX_FLAGS, '-r', join(ROOT, 'test/support/hold-start.cjs'), ROOT, ...args],
    cwd,
    env: { ...process.env, HAPTIC_LAB_HOME: home, ...env },
  });
  const page = await app.firstWindow();
  page.setDefaultTimeout(15_000);
  await page
    .getByText(/Virtual device|虚拟设备/)
    .first()
    .waitFor();
  return { app, page };
}

export async function resize({ app, page }, width, height) {
  await app.evaluate(
    ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
    [width, height],
  );
  await page.waitForFunction(`innerWidth === ${width}`);
}
