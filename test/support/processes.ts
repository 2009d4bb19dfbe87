import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { startAdbServer } from '../phone-rig/adb-server';
import { scratchFolder } from './files';
import { startRig } from './rig';
import { ROOT } from './shared';

export const CLI = join(ROOT, 'out/main/cli.js');

/** Starts Node with no display and a home of its own. `done` gives its status and all that it printed. */
export function startNode(args, { rig, home = scratchFolder(), env, cwd = ROOT } = {}) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, DISPLAY: undefined, HAPTIC_LAB_HOME: home, ...rig?.env, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const done = new Promise((resolve) =>
    child.on('close', (status, signal) => resolve({ status, signal, ...output })),
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, output, done };
}

export const runCli = (args, options) => startNode([CLI, ...args], options).done;

/** Emulated pads for the length of the test. */
export async function rigWith(pads, options) {
  const rig = await startRig(pads, options);
  onTestFinished(() => rig.close());
  return rig;
}

/** An adb server with these emulated phones, for the length of the test. */
export async function adbWith(...phoneOptions) {
  const server = await startAdbServer();
  onTestFinished(server.close);
  const phones = [];
  for (const options of phoneOptions) phones.push(await server.plug(options));
  return { ...server, phones, phone: phones[0] };
}

export const isMoving = (report) =>
  report.left > 0 || report.right > 0 || report.left_trigger > 0 || report.right_trigger > 0;

/** Starts a script that has the built API as `vibrator`, with `buzz(ms, attribute)`, `sleep(ms)`, and `heard()`, which waits for its stdin. */
export function startScript(code, options) {
  const prelude = `import { vibrator } from '${pathToFileURL(join(ROOT, 'out/main/api.js'))}';
    import { setTimeout as sleep } from 'node:timers/promises';
    const heard = () => new Promise((resolve) => process.stdin.once('data', resolve));
    const buzz = (duration, attribute) => vibrator.startVibration({ type: 'time', duration }, { usage: 'touch', ...attribute });`;
  return startNode(['--input-type=module', '-e', `${prelude}\n${code}`], options);
}

export const isRumbling = async (rig, pad) => (await rig.writes(pad)).slice(-1).some(isMoving);
