import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ohosFile, transient } from '../support/ohos';
import { ROOT } from '../support/shared';
import { seeded } from '../support/sounds';
import { fileWith, inWindow, onRig, run, runPlayer } from './harness';
import { against, median, medians, ms, percentile, printRow, short } from './report';

function irregularOnsets(count, leastMs, spreadMs) {
  const random = seeded(7);
  let timeMs = 300;
  return Array.from({ length: count }, () => (timeMs += leastMs + Math.floor(random() * spreadMs)));
}

const tapsFile = (onsetsMs) => fileWith(ohosFile(...onsetsMs.map((timeMs) => transient(timeMs, 100, 100))));

const risesIn = (writes) =>
  writes.filter((write, index) => write.right > 0 && !(writes[index - 1]?.right > 0));

/** How late each onset is. Since none can be early, the least delay of the run is its start. */
function delaysOf(writes, onsetsMs) {
  const rises = risesIn(writes);
  if (rises.length === onsetsMs.length) {
    const delays = rises.map(({ t_ms }, index) => t_ms - onsetsMs[index]);
    return delays.map((delay) => delay - Math.min(...delays));
  }
  // Some were lost, so each is matched to the next rise from a start that the first one gives.
  const startMs = rises[0].t_ms - onsetsMs[0] - 17;
  const delays = onsetsMs.map(
    (timeMs) => (rises.find(({ t_ms }) => t_ms >= startMs + timeMs)?.t_ms ?? Infinity) - timeMs,
  );
  return delays.map((delay) => delay - Math.min(...delays));
}

export async function timing() {
  const onsetsMs = irregularOnsets(100, 45, 40);
  const file = tapsFile(onsetsMs);
  const errorOf = async (rig, pad) => percentile(delaysOf(await rig.writes(pad), onsetsMs), 0.99);
  const alone =
    (...args) =>
    () =>
      onRig(
        ['dualsense-usb'],
        async (rig) => (await runPlayer('taps', [args[0], file, ...args.slice(1)], rig.env), errorOf(rig, 0)),
      );
  const worstOfFour = async (rig) =>
    Math.max(...(await Promise.all([0, 1, 2, 3].map((pad) => errorOf(rig, pad)))));
  const withoutWindow = () =>
    onRig(Array(4).fill('dualsense-usb'), async (rig) => {
      await run(
        process.execPath,
        [join(ROOT, 'out/main/cli.js'), 'play', file, ...[2, 3, 4, 5].map((id) => `--device=${id}`)],
        rig.env,
      );
      return worstOfFour(rig);
    });
  const inStep = () =>
    onRig(Array(4).fill('dualsense-usb'), (rig) =>
      inWindow({ rig, file }, async ({ page, button }) => {
        await button('Also play on DualSense').nth(2).waitFor();
        for (const link of await button('Also play on DualSense').all()) await link.click();
        await button('Play').click();
        await sleep(onsetsMs.at(-1) + 300);
        await page.getByText(/reports sent|Sent whole/).waitFor();
        return worstOfFour(rig);
      }),
    );
  const { ours, loop, timeouts, floor, stalled, stalledTimeouts, four, fourAlone } = await medians({
    ours: alone('ours'),
    loop: alone('loop'),
    timeouts: alone('timeouts'),
    floor: alone('floor'),
    stalled: alone('ours', 'stall'),
    stalledTimeouts: alone('timeouts', 'stall'),
    four: inStep,
    fourAlone: withoutWindow,
  });
  const baselines = [
    against(ours, '(a)', loop),
    against(ours, '(b)', timeouts),
    against(ours, '(c)', floor),
  ].join(', ');
  printRow(
    'Onset error, p99',
    ms(ours),
    baselines,
    '0.1 x (a), 1.5 x (c)',
    ours <= 0.1 * loop && ours <= 1.5 * floor,
  );
  printRow(
    'The same, main thread stalled',
    ms(stalled),
    against(stalled, '(b)', stalledTimeouts),
    '0.1 x (b)',
    stalled <= 0.1 * stalledTimeouts,
  );
  printRow(
    'The same, worst of four pads, window charting',
    ms(four),
    `one pad ${ms(ours)}, four with no window ${ms(fourAlone)}`,
    'within 2 ms',
    four - ours <= 2,
  );
}

export async function sensing() {
  const onsetsMs = irregularOnsets(100, 45, 40);
  const file = tapsFile(onsetsMs);
  const play = (isMeasured) => () =>
    onRig(
      ['dualsense-usb'],
      (rig) =>
        inWindow({ rig, file }, async ({ page, button }) => {
          await page.getByLabel('Measured').setChecked(isMeasured);
          await sleep(1000);
          await button('Play').click();
          await sleep(onsetsMs.at(-1) + 300);
          const delays = delaysOf(await rig.writes(), onsetsMs);
          return { p50: median(delays), p99: percentile(delays, 0.99) };
        }),
      { motors: { 0: 'tau=40' } },
    );
  const { on, off } = await medians({ on: play(true), off: play(false) });
  printRow(
    'Onset error in the window with the measured line, p50; p99',
    `${ms(on.p50)}; ${ms(on.p99)}`,
    `without it ${ms(off.p50)}; ${ms(off.p99)}`,
    'within 0.3 ms',
    on.p50 - off.p50 <= 0.3 && on.p99 - off.p99 <= 0.3,
  );
}

const COARSE_TIMERS = {
  NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'test/support/coarse-timers.cjs'))}`,
};

export async function coarse() {
  const onsetsMs = irregularOnsets(100, 45, 40);
  const file = tapsFile(onsetsMs);
  const playOn = (model, env) => () =>
    onRig([model], async (rig) => {
      const cpuPercent = Number(await runPlayer('taps', ['ours', file], { ...rig.env, ...env }));
      // On evdev, the write that follows an upload has waited for the rig's own answer.
      const uploads = (await rig.log()).filter(({ kind }) => kind === 'upload');
      const writes = uploads.length > 0 ? uploads : await rig.writes();
      const merged = onsetsMs.length - risesIn(writes).length;
      return { errorMs: percentile(delaysOf(writes, onsetsMs), 0.99), merged, cpuPercent };
    });
  const describe = ({ errorMs, merged, cpuPercent }) =>
    `${ms(errorMs)}, ${merged} merged, ${short(cpuPercent)} % of a core`;
  for (const [model, name] of [
    ['dualsense-usb', 'a DualSense'],
    ['xbox-wired', 'a wired Xbox pad'],
  ]) {
    const { ticking, fine } = await medians({ ticking: playOn(model, COARSE_TIMERS), fine: playOn(model) });
    printRow(
      `Onset error with timers that tick every 15.6 ms, p99, on ${name}`,
      describe(ticking),
      `fine timers ${describe(fine)}`,
      '3 ms, no more merged',
      ticking.errorMs <= 3 && ticking.merged <= fine.merged,
    );
  }
}

export async function drift() {
  const onsetsMs = irregularOnsets(120, 4500, 1000);
  const delays = await onRig(['dualsense-usb'], async (rig) => {
    await runPlayer('taps', ['ours', tapsFile(onsetsMs)], rig.env);
    return delaysOf(await rig.writes(), onsetsMs);
  });
  const driftMs = Math.abs(median(delays.slice(-12)) - median(delays.slice(0, 12)));
  printRow('Drift over 10 minutes, one run', ms(driftMs), '', 'under 1 ms', driftMs < 1);
}
