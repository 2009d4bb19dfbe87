import { launch } from '../support/launch';
import { ROOT } from '../support/shared';
import { newFolder } from './harness';
import { against, medians, ms, percentile, printRow } from './report';
import { busyFile, startUpMs } from './window';

const EVENTS = 200;
const EDITS = 20;

/** A home in which the real window has left this many tabs, each with unsaved edits. */
async function homeWithTabs(count) {
  const home = newFolder();
  const { app, page } = await launch({ home, args: Array.from({ length: count }, () => busyFile(EVENTS)) });
  const tabs = page.getByRole('tablist', { name: 'Open effects' }).getByRole('tab');
  await tabs
    .nth(count - 1)
    .getByText('effect.json')
    .waitFor();
  for (let index = 0; index < count; index++) {
    await tabs.nth(index).click();
    await page.getByRole('application').focus();
    for (let edit = 0; edit < EDITS; edit++) await page.keyboard.press('t');
  }
  await app.close();
  return home;
}

/** From each click on a tab to the end of the frame that shows it. */
async function switchThrough() {
  const frame = () => new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve)));
  const timesMs = [];
  for (const tab of globalThis.document.querySelectorAll('header [role=tab]')) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const startMs = performance.now();
    tab.click();
    await frame();
    timesMs.push(performance.now() - startMs);
  }
  return timesMs;
}

export async function tabs() {
  const homes = { one: await homeWithTabs(1), many: await homeWithTabs(20) };
  const { one, many, switching } = await medians({
    one: () => startUpMs(ROOT, homes.one),
    many: () => startUpMs(ROOT, homes.many),
    async switching() {
      const { app, page } = await launch({ home: homes.many });
      await page.getByText(/\d+ presets/).waitFor();
      const timesMs = await page.evaluate(switchThrough);
      await app.close();
      return percentile(timesMs, 0.95);
    },
  });
  printRow(
    'Start with 20 restored tabs',
    ms(many),
    against(many, 'one tab', one),
    'under 200 ms more',
    many - one < 200,
  );
  printRow('Switching among them, click to frame, p95', ms(switching), '', 'under 50 ms', switching < 50);
}
