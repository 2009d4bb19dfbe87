import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openApp, openFile } from '../support/app';
import { scratchFolder } from '../support/files';
import { resize } from '../support/launch';
import { ohosFile, transient } from '../support/ohos';
import { timelineOf } from '../support/timeline';

const laneHeights = (page) =>
  page
    .locator('[data-lane]')
    .evaluateAll((all) => Object.fromEntries(all.map((lane) => [lane.dataset.lane, lane.offsetHeight])));

/** The names of the controls that lie partly outside the window. A list that scrolls is not looked into. */
const cutOffIn = (page) =>
  page.locator('button:not(.presets *, .inspector *), [role=tab], [role=slider]').evaluateAll((all) =>
    all
      .filter((control) => {
        const { right, bottom, width } = control.getBoundingClientRect();
        return width > 0 && (right > globalThis.innerWidth + 1 || bottom > globalThis.innerHeight + 1);
      })
      .map((control) => control.ariaLabel ?? control.innerText),
  );

describe('the canvas', () => {
  it('gives a mono effect one lane of half the window, and sides their own, which resize and fold', async () => {
    const lab = await openFile();
    const { page, button } = lab;
    for (const [width, height] of [
      [1000, 640],
      [1200, 760],
    ]) {
      await resize(lab, width, height);
      await expect.poll(async () => (await laneHeights(page)).both).toBeGreaterThan(height / 2);
    }
    expect(Object.keys(await laneHeights(page))).toEqual(['both', 'frequency']);

    await button('Next event').click();
    await page.getByLabel('Side', { exact: true }).selectOption('left');
    const before = await laneHeights(page);
    expect(Object.keys(before)).toEqual(['left', 'right', 'frequency']);
    await page.getByRole('separator', { name: 'Height of the left lane' }).press('ArrowDown');
    expect((await laneHeights(page)).left - before.left).toBeCloseTo(16, -0.7);
    await button('Frequency lane').click();
    const folded = await laneHeights(page);
    expect([folded.frequency < 30, folded.right > before.right]).toEqual([true, true]);
  });
});

describe('the figures', () => {
  it('give the events of each side, the length of a tap and the time', async () => {
    const { page, button, field } = await openApp();
    const problems = page.getByRole('region', { name: 'Problems' });
    await expect.poll(() => problems.innerText()).toMatch(/Left events\s+4 \/ 128\s+Right events\s+5 \/ 128/);
    await button('Next event').click();
    await field('Frequency').fill('50');
    await page.keyboard.press('Enter');
    await expect.poll(() => field('Duration').inputValue()).toBe('30');
    await page.getByRole('slider', { name: 'Position' }).press('End');
    await expect.poll(() => page.getByRole('timer').innerText()).toMatch(/^(\S+) \/ \1 s$/);
  });
});

describe('the manners', () => {
  it('let Escape close a popover without rewinding', async () => {
    const { page, button, positionMs, press } = await openFile();
    await (await timelineOf(page)).seek(500);
    await button('Transform').click();
    await page.getByRole('dialog').waitFor();
    await press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await positionMs()).toBe(500);
    await press('Escape');
    await expect.poll(positionMs).toBe(0);
  });

  it('list the shortcuts, and remember a theme and an interface zoom', async () => {
    const first = await openApp();
    await first.menu('Keyboard Shortcuts');
    expect(await first.page.getByRole('dialog').innerText()).toMatch(/Split at the Playhead\s+(Ctrl|Cmd)\+K/);
    expect(await first.accessibilityViolations()).toEqual([]);
    const widthPx = await first.page.evaluate('innerWidth');
    for (const label of ['Dark', '125 %']) await first.menu(label);
    await first.quit();
    const { page } = await openApp({ home: first.home });
    await page.emulateMedia({ colorScheme: null });
    await expect.poll(() => page.evaluate(`matchMedia('(prefers-color-scheme: dark)').matches`)).toBe(true);
    expect(await page.evaluate('innerWidth')).toBeCloseTo(widthPx / 1.25, -1);
  });

  it('keep all in reach at 1000 x 640 with the console open', async () => {
    const lab = await openFile(ohosFile(transient(0)));
    await resize(lab, 1000, 640);
    await lab.button('API console').click();
    await lab.button('Run').waitFor();
    await expect.poll(() => cutOffIn(lab.page)).toEqual([]);
    await expect.poll(async () => (await laneHeights(lab.page)).both).toBeGreaterThan(170);
  });

  it('fit the window to a screen that is scaled to 200 %', async () => {
    const { app, page } = await openApp({ args: ['--force-device-scale-factor=2'] });
    const { room, bounds } = await app.evaluate(({ BrowserWindow, screen }) => ({
      room: screen.getPrimaryDisplay().workAreaSize,
      bounds: BrowserWindow.getAllWindows()[0].getBounds(),
    }));
    expect([room.width < 1000, bounds.width <= room.width, bounds.height <= room.height]).toEqual([
      true,
      true,
      true,
    ]);
    expect(await cutOffIn(page)).toEqual([]);
  });

  it('write the log wherever the app is started from', async () => {
    const { home } = await openApp({ cwd: scratchFolder() });
    await expect.poll(() => readFileSync(join(home, 'logs/haptic-lab.log'), 'utf8')).toContain('Devices:');
  });
});
