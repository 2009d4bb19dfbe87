import { join } from 'node:path';
import { continuous, ohosFile, points } from '../support/ohos';
import { ROOT } from '../support/shared';
import { fileWith, newFolder, onRig, run, runPlayer } from './harness';
import { against, median, medians, ms, printRow } from './report';

const CALLS = '80';

/** `call` prints a line for each call that it made. Gives the p50 from a call to the next report that moves. */
const latencyOf = (call) => () =>
  onRig(['dualsense-usb'], async (rig) => {
    const calls = (await call(rig.env))
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).t_ms);
    const moving = (await rig.writes()).filter(({ left }) => left > 0);
    return median(calls.map((calledMs) => moving.find(({ t_ms }) => t_ms >= calledMs).t_ms - calledMs));
  });

export async function latency() {
  const sdlRumble = join(newFolder(), 'sdl-rumble');
  const flags = (await run('sdl2-config', ['--cflags', '--libs'])).trim().split(/\s+/);
  await run('gcc', ['-O2', join(ROOT, 'test/pad-rig/sdl-rumble.c'), '-o', sdlRumble, ...flags]);
  const curve = points([0, 1], [10, 0.8, 5], [25, 0.5, -5], [40, 0]);
  const spread = (periodMs) =>
    fileWith(
      ohosFile(...Array.from({ length: 128 }, (_, index) => continuous(index * periodMs, 40, 90, 40, curve))),
    );
  const ours = (source) => latencyOf((env) => runPlayer('calls', [CALLS, source], env));
  const { click, sdl, relay, dense, long } = await medians({
    click: ours('time:20'),
    sdl: latencyOf((env) => run(sdlRumble, ['--latency', CALLS, '48'], env)),
    relay: latencyOf((env) => runPlayer('relay', [CALLS], env)),
    dense: ours(spread(50)),
    long: ours(spread(14_170)),
  });
  printRow(
    '`startVibration` to the first report, p50',
    ms(click),
    `${against(click, '(d)', sdl)}, ${against(click, '(e)', relay)}`,
    '10 x (d)',
    click <= 10 * sdl,
  );
  printRow(
    'The same, a file of 128 events with curves',
    ms(dense),
    `a click ${ms(click)}`,
    'under 3 ms more',
    dense - click < 3,
  );
  printRow(
    'The same, such a file 30 minutes long',
    ms(long),
    `a click ${ms(click)}`,
    'under 3 ms more',
    long - click < 3,
  );
}
