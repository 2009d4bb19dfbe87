import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFile } from '../support/files';
import { resize } from '../support/launch';
import { continuous, ohosFile } from '../support/ohos';

const keptIn = (home) =>
  existsSync(join(home, 'recovery.json')) ? readFileSync(join(home, 'recovery.json'), 'utf8') : '';
const summaryOf = (page) =>
  page
    .getByText(/^[\w ]+ · [\d.]+ m?s$/)
    .last()
    .innerText();

describe('tabs', () => {
  it('open for dropped files, and are moved, duplicated and closed with the mouse', async () => {
    const { page, drop, tabs, tab, presetRow, accessibilityViolations } = await openApp();
    await drop(
      [100, 200].map((durationMs) => scratchFile(`${durationMs}.json`, ohosFile(continuous(0, durationMs)))),
    );
    await tab('200.json').dragTo(tab('Bow and arrow'));
    await tab('100.json').click({ button: 'right' });
    await page.getByRole('menu').waitFor();
    expect(await accessibilityViolations()).toEqual([]);
    await page.getByRole('menuitem', { name: 'Duplicate Tab' }).click();
    await tab('Bow and arrow').click({ button: 'middle' });
    await presetRow('Sharp').dblclick();
    await expect.poll(tabs).toEqual(['200.json', '100.json', '100 copy', 'Sharp']);
  });

  it('can be named, and are listed when they do not all fit', async () => {
    const lab = await openFile();
    const { page, button, menu, tab, tabs, press } = lab;
    await resize(lab, 1000, 640);
    await menu('Duplicate Tab');
    await tab('effect copy').dblclick();
    await page.getByLabel('Name', { exact: true }).fill('Softer');
    await press('Enter');
    await expect.poll(tabs).toEqual(['effect.json', 'Softer']);

    for (let count = 0; count < 8; count++) await menu('New');
    await tab('Untitled 8').waitFor();
    await button('All tabs').click();
    await page.getByRole('menuitemcheckbox', { name: 'effect.json' }).click();
    await expect.poll(async () => (await tab('effect.json').boundingBox()).x).toBe(0);
  });
});

describe('nothing is lost', () => {
  it('by quitting, even with a number half typed', async () => {
    const first = await openFile();
    await first.button('Add continuous').click();
    await first.field('Duration').fill('4000');
    await first.quit();
    const { page } = await openApp({ home: first.home });
    expect(await summaryOf(page)).toBe('OpenHarmony JSON · 4 s');
  });

  it('by kill -9, even of half-typed JSON', async () => {
    const first = await openFile();
    await first.tab('JSON').click();
    await first.page.getByLabel('OpenHarmony JSON').getByText('Channels').click();
    await first.press('ControlOrMeta+a');
    await first.page.keyboard.insertText('{ "Channels": [ unfinished');
    await expect.poll(() => keptIn(first.home)).toContain('unfinished');
    await first.crash();

    const { page, menu } = await openApp({ home: first.home });
    await page.getByLabel('OpenHarmony JSON').getByText('unfinished').waitFor();
    await menu('Undo');
    await page.getByLabel('OpenHarmony JSON').getByText('Duration').waitFor();
  });
});
