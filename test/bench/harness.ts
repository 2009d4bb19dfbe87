import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { launch } from '../support/launch';
import { startRig } from '../support/rig';
import { ROOT } from '../support/shared';

const SCRATCH = mkdtempSync(join(tmpdir(), 'haptic-lab-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(SCRATCH, 'folder-'));

export function fileWith(content, name = 'effect.json') {
  const path = join(newFolder(), name);
  writeFileSync(
    path,
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
  );
  return path;
}

export async function run(command, args, env = {}) {
  const options = { env: { ...process.env, HAPTIC_LAB_HOME: newFolder(), ...env }, maxBuffer: 2 ** 28 };
  return (await promisify(execFile)(command, args, options)).stdout;
}

export const runPlayer = (name, args, env) =>
  run(process.execPath, [join(ROOT, 'test/bench/players', `${name}.js`), ...args], env);

const REPORT_MEMORY =
  "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

/** A whole command, as a user waits for it, whether or not it succeeds. */
export async function timeCli(args, env) {
  const startMs = performance.now();
  const stdout = await run(
    process.execPath,
    ['--import', REPORT_MEMORY, join(ROOT, 'out/main/cli.js'), ...args],
    env,
  ).catch((error) => error.stdout);
  return { timeMs: performance.now() - startMs, megabytes: Number(stdout.trim().split('\n').at(-1)) / 1024 };
}

export async function onRig(pads, body, options) {
  const rig = await startRig(pads, options);
  try {
    return await body(rig);
  } finally {
    await rig.close();
  }
}

export async function inWindow({ rig, file, home = newFolder() }, body) {
  const lab = await launch({ home, args: file ? [file] : [], env: rig?.env });
  try {
    if (file) await lab.page.getByRole('heading', { name: 'effect.json' }).waitFor();
    return await body({ ...lab, button: (name) => lab.page.getByRole('button', { name, exact: true }) });
  } finally {
    await lab.app.evaluate(({ app }) => app.exit()).catch(() => {});
  }
}
