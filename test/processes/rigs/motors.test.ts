import { execFile, execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../support/files';
import { rigWith } from '../../support/processes';
import { ROOT } from '../../support/shared';

const meanOf = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const axesOf = (samples) => [0, 1, 2].map((axis) => samples.map(({ g }) => g[axis]));
const deviationOf = (values) => Math.sqrt(meanOf(values.map((value) => value ** 2)) - meanOf(values) ** 2);

async function readThroughSdl(model) {
  const program = join(scratchFolder(), 'sdl-motion');
  const flags = execFileSync('sdl2-config', ['--cflags', '--libs'], { encoding: 'utf8' }).trim().split(/\s+/);
  execFileSync('gcc', [join(ROOT, 'test/pad-rig/sdl-motion.c'), '-o', program, ...flags]);
  const rig = await rigWith([model], { motors: { 0: 'tau=20,loss=0,trace' } });
  const { stdout } = await promisify(execFile)(program, { env: { ...process.env, ...rig.env } });
  const samples = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const [rest, rumble] = ['rest', 'rumble'].map((wanted) => samples.filter(({ phase }) => phase === wanted));
  const sentMs = (await rig.log()).filter(({ kind }) => kind === 'motion').map(({ t_ms }) => t_ms);
  return { rest, rumble, sentMs };
}

describe("the rig's accelerometer, as SDL reads it", { tags: ['rig'] }, () => {
  it.each(['dualsense-usb', 'dualsense-bt', 'ds4-usb', 'ds4-bt', 'switch-pro-usb', 'switch-pro-bt'])(
    'has gravity and the pull of its motors on %s',
    async (model) => {
      const { rest, rumble, sentMs } = await readThroughSdl(model);
      const gravity = axesOf(rest).map(meanOf);
      // SDL turns a Switch pad's axes into a PlayStation pad's.
      const expected = model.startsWith('switch') ? [-0.98, 0.2, 0] : [0, 0.98, 0.2];
      expect(gravity).toEqual(expected.map((g) => expect.closeTo(g, 1)));
      expect(Math.hypot(...axesOf(rest).map(deviationOf))).toBeLessThan(0.004);
      // On a Switch pad, SDL plays the low band on both actuators.
      expect(Math.hypot(...axesOf(rumble).map(deviationOf))).toBeCloseTo(
        model.startsWith('switch') ? 1.2 : 0.75,
        1,
      );
      if (model.startsWith('switch')) return;
      // The stamps that SDL reads are spaced as the rig sent the reports, however evenly that was.
      const readMs = rumble.slice(0, 10).map(({ timeMs }) => timeMs - rumble[0].timeMs);
      const startsThem = (firstMs, first) =>
        readMs.every((timeMs, index) => Math.abs(sentMs[first + index] - firstMs - timeMs) < 0.05);
      expect([readMs.length, sentMs.some(startsThem)]).toEqual([10, true]);
    },
  );
});
