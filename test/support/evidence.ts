import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './shared';

const PATIENCE_MS = 5000;

/**
 * Notes what a page prints. What it returns is for the end of a test, and if that has failed, leaves in `test-results/` a picture
 * of the page, its text, what it printed and the app's log. Of a page that is gone or frozen, only the last two can be had.
 */
export function watchPage(page, home) {
  const printed = [];
  page.on('console', (message) => printed.push(message.text()));
  page.on('pageerror', (error) => printed.push(error.stack));

  return async ({ task }) => {
    if (task.result?.state !== 'fail') return;
    const name = `${basename(task.file.name, '.test.ts')} ${task.name}`.replace(/\W+/g, '-').slice(0, 80);
    let folder = join(ROOT, 'test-results', name);
    // A test may start the app several times.
    for (let number = 2; existsSync(folder); number++)
      folder = join(ROOT, 'test-results', `${name}-${number}`);
    mkdirSync(folder, { recursive: true });
    if (existsSync(join(home, 'logs'))) cpSync(join(home, 'logs'), folder, { recursive: true });
    try {
      await page.screenshot({ path: join(folder, 'window.png'), timeout: PATIENCE_MS });
      writeFileSync(
        join(folder, 'window.yml'),
        await page.locator('body').ariaSnapshot({ timeout: PATIENCE_MS }),
      );
    } catch (error) {
      printed.push(`The page could not be looked at: ${error.message}`);
    }
    writeFileSync(join(folder, 'printed.txt'), printed.join('\n'));
    console.error(`What the window showed is in ${folder}`);
  };
}
