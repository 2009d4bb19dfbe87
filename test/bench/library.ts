import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_IN_PRESETS } from '../../main/library/built-in';
import { fileNameOf, textOf } from '../../main/library/preset-file';
import { ROOT } from '../support/shared';
import { frameTimeDuring } from './frames';
import { inWindow, newFolder, timeCli } from './harness';
import { against, medians, ms, printRow, short } from './report';
import { startUpMs } from './window';

function homeWith(count) {
  const home = newFolder();
  mkdirSync(join(home, 'library'));
  for (let index = 0; index < count; index++) {
    const model = BUILT_IN_PRESETS[index % BUILT_IN_PRESETS.length];
    const preset = {
      ...model,
      id: `user.${index}`,
      name: `${model.name} ${index}`,
      addedAt: new Date(index * 1000).toISOString(),
    };
    writeFileSync(join(home, 'library', fileNameOf(preset)), textOf(preset));
  }
  return home;
}

/** From each key of a query to the frame that shows its result. Gives the slowest. */
async function typeQuery() {
  const input = globalThis.document.getElementById('preset-search');
  const frame = () => new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve)));
  input.focus();
  let slowestMs = 0;
  for (const query of ['h', 'he', 'hea', 'heav', 'heavy', 'heavy 9', '']) {
    await frame();
    const startMs = performance.now();
    input.value = query;
    input.dispatchEvent(new Event('input'));
    await frame();
    slowestMs = Math.max(slowestMs, performance.now() - startMs);
  }
  return slowestMs;
}

async function scroll() {
  const list = globalThis.document.querySelector('.presets');
  for (let frame = 0; frame < 120; frame++)
    await new Promise((resolve) => globalThis.requestAnimationFrame(resolve)).then(
      () => (list.scrollTop += 60),
    );
}

export async function library() {
  const [none, some, many] = [0, 1000, 10_000].map(homeWith);
  const list = (home, isFirst) => () => {
    if (isFirst) writeFileSync(join(home, 'cache/library.json'), '');
    return timeCli(['library', 'list', '--json'], { HAPTIC_LAB_HOME: home });
  };
  for (const home of [some, many]) await list(home, false)();
  const cold = await medians({ some: list(some, true), many: list(many, true) });
  const growth = (key) => cold.many[key] / cold.some[key];
  printRow(
    'Listing 10,000 presets that were never seen before',
    `${ms(cold.many.timeMs)}, ${short(cold.many.megabytes)} MB`,
    `1,000: ${ms(cold.some.timeMs)} (${short(growth('timeMs'))} x), ${short(cold.some.megabytes)} MB (${short(growth('megabytes'))} x)`,
    '10 x',
    growth('timeMs') <= 10 && growth('megabytes') <= 10,
  );
  const { empty, full, using } = await medians({
    empty: () => startUpMs(ROOT, none, 'library'),
    full: () => startUpMs(ROOT, many, 'library'),
    using: () =>
      inWindow({ home: many }, async ({ page }) => {
        await page.getByText(/^10,0\d\d presets/).waitFor();
        return {
          searchMs: await page.evaluate(typeQuery),
          scrollMs: await frameTimeDuring(page, () => page.evaluate(scroll)),
        };
      }),
  });
  printRow(
    'Start to the list of 10,000 presets',
    ms(full),
    against(full, 'none', empty),
    'under 1 s more',
    full - empty < 1000,
  );
  printRow(
    'Searching them, slowest key to its frame',
    ms(using.searchMs),
    '',
    'under 50 ms',
    using.searchMs < 50,
  );
  printRow(
    'Frame time while scrolling them, p95',
    ms(using.scrollMs),
    '',
    'under 17 ms',
    using.scrollMs < 17,
  );
}
