import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { SANDBOX_FLAGS } from '../support/launch';
import { continuous, ohosFile, points, transient } from '../support/ohos';
import { ROOT } from '../support/shared';
import { timelineOf } from '../support/timeline';
import { frameTimeDuring } from './frames';
import { fileWith, inWindow, newFolder, onRig, runPlayer } from './harness';
import { against, medians, ms, printRow, short } from './report';

const IDLE_MS = 5000;
const swell = (startMs, durationMs) =>
  continuous(
    startMs,
    durationMs,
    90,
    30,
    points([0, 0], [durationMs / 4, 1, 40], [durationMs / 2, 0.3], [durationMs, 0.8, -20]),
  );

export const busyFile = (count) =>
  fileWith(
    ohosFile(
      ...Array.from({ length: count }, (_, index) =>
        index % 2 ? swell(index * 80, 100) : transient(index * 80, 70, 60),
      ),
    ),
  );

function cpuMsOf(pids) {
  const threads = pids.flatMap((pid) =>
    readdirSync(`/proc/${pid}/task`).map((task) => `/proc/${pid}/task/${task}/schedstat`),
  );
  return threads.reduce((sum, path) => sum + parseInt(readFileSync(path, 'utf8')) / 1e6, 0);
}

/** With a pad that has played, and so is open. */
const idle = () =>
  onRig(['dualsense-usb'], (rig) =>
    inWindow({ rig, file: busyFile(4) }, async ({ app, page, button }) => {
      await page.getByText('DualSense').waitFor();
      await button('Play').click();
      await page.getByText(/reports sent|Sent whole/).waitFor();
      await sleep(2000);
      await page.evaluate(() => {
        const { clearRect } = globalThis.CanvasRenderingContext2D.prototype;
        globalThis.redraws = 0;
        globalThis.CanvasRenderingContext2D.prototype.clearRect = function (...box) {
          globalThis.redraws++;
          clearRect.apply(this, box);
        };
        new globalThis.MutationObserver(() => globalThis.redraws++).observe(globalThis.document, {
          subtree: true,
          childList: true,
          attributes: true,
          characterData: true,
        });
      });
      const pids = await app.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid));
      const beforeMs = cpuMsOf(pids);
      await sleep(IDLE_MS);
      return {
        percent: (100 * (cpuMsOf(pids) - beforeMs)) / IDLE_MS,
        redraws: await page.evaluate('redraws'),
      };
    }),
  );

export async function cpu() {
  const file = fileWith(ohosFile(...Array.from({ length: 20 }, (_, index) => swell(index * 400, 400))));
  const { playing, resting } = await medians({
    playing: () => onRig(['dualsense-usb'], async (rig) => Number(await runPlayer('cpu', [file], rig.env))),
    resting: idle,
  });
  printRow(
    'CPU while playing unbroken curves, no window',
    `${short(playing)} % of a core`,
    '',
    'under 5 %',
    playing < 5,
  );
  printRow(
    'CPU while idle, with the window',
    `${short(resting.percent)} %, ${resting.redraws} redraws`,
    '',
    'under 1 %, none',
    resting.percent < 1 && resting.redraws === 0,
  );
}

export async function chart() {
  const playing = (file) => () =>
    inWindow({ file }, async ({ page, button }) => {
      await button('Play').click();
      return frameTimeDuring(page, () => sleep(3000));
    });
  const { large, small } = await medians({ large: playing(busyFile(5000)), small: playing(busyFile(50)) });
  printRow(
    'Frame time while playing 5,000 events, p95',
    ms(large),
    against(large, '50 events', small),
    'under 17 ms, 2 x',
    large < 17 && large <= 2 * small,
  );
}

export async function editor() {
  const { dragging } = await medians({
    dragging: () =>
      inWindow({ file: busyFile(5000) }, async ({ page }) => {
        await page.getByText('A phone refuses this').waitFor();
        const { at } = await timelineOf(page);
        await page.mouse.move(...at(100_000, 'both', 30));
        await page.mouse.down();
        const frameMs = await frameTimeDuring(page, () =>
          page.mouse.move(...at(300_000, 'both', 30), { steps: 120 }),
        );
        await page.mouse.up();
        await page.getByText('Edited', { exact: true }).waitFor();
        return frameMs;
      }),
  });
  printRow(
    'Frame time while dragging among 5,000 events, p95',
    ms(dragging),
    '',
    'under 17 ms',
    dragging < 17,
  );
}

/** From the spawn to one of the page's marks. The debugger attaches only afterwards. */
export async function startUpMs(folder, home, markName = 'usable', env = {}) {
  const flags = [...SANDBOX_FLAGS, '--remote-debugging-port=0'];
  const spawnedAtMs = Date.now();
  const child = spawn(process.env.HAPTIC_LAB_ELECTRON, [...flags, folder], {
    env: { ...process.env, HAPTIC_LAB_HOME: home, ...env },
  });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  try {
    await sleep(markName === 'usable' ? 2500 : 3500);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)[0]);
    const mark = await browser
      .contexts()[0]
      .pages()[0]
      .waitForFunction(`performance.getEntriesByName('${markName}')[0]?.startTime + performance.timeOrigin`);
    return (await mark.jsonValue()) - spawnedAtMs;
  } finally {
    child.kill();
    await once(child, 'exit');
  }
}

export async function start() {
  // Each keeps its folder, so that all rounds but the first find their caches, as a user's starts do.
  const homes = [newFolder(), newFolder(), newFolder()];
  const { ours, empty, chinese } = await medians({
    ours: () => startUpMs(ROOT, homes[0]),
    empty: () => startUpMs(join(ROOT, 'test/bench/empty-app'), homes[1]),
    chinese: () => startUpMs(ROOT, homes[2], 'usable', { HAPTIC_LAB_LANGUAGE: 'zh-CN' }),
  });
  printRow(
    'Start to a usable window',
    ms(ours),
    against(ours, 'an empty window', empty),
    '1.5 x',
    ours <= 1.5 * empty,
  );
  printRow(
    'The same, in Chinese',
    ms(chinese),
    against(chinese, 'English', ours),
    'within 20 ms',
    chinese - ours <= 20,
  );
}
