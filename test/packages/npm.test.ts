import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../support/files';
import { continuous, ohosFile } from '../support/ohos';
import { isMoving, rigWith, startNode } from '../support/processes';
import { ROOT } from '../support/shared';

const run = (cwd, program, args, env) =>
  promisify(execFile)(program, args, { cwd, env: { ...process.env, ...env } });

async function tarball() {
  const folder = scratchFolder();
  await run(ROOT, 'npm', ['pack', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** A repository of the working tree, so that what is not committed yet is tested too. */
async function gitUrl() {
  const folder = scratchFolder();
  const filter = (path) => !['.git', 'node_modules', 'out', 'dist'].includes(relative(ROOT, path));
  cpSync(ROOT, folder, { recursive: true, filter });
  for (const command of [
    'init',
    'add -A',
    '-c user.name=test -c user.email=test@example.invalid commit -m test',
  ])
    await run(folder, 'git', command.split(' '));
  return `git+${pathToFileURL(folder)}`;
}

describe('the npm package', { tags: ['rig'] }, () => {
  it.each(Object.entries({ 'a tarball': tarball, 'a git URL': gitUrl }))(
    'installs from %s without the window, and plays by command and by import',
    async (_, makeSource) => {
      const cwd = scratchFolder();
      scratchFile('package.json', {}, cwd);
      await run(cwd, 'npm', ['install', '--prefer-offline', '--no-audit', await makeSource()]);
      const unwanted = ['electron', 'vue', 'pinia', 'chart.js', 'haptic-lab/out/renderer'];
      expect(unwanted.filter((name) => existsSync(join(cwd, 'node_modules', name)))).toEqual([]);

      const rig = await rigWith(['dualsense-usb']);
      const levels = async () =>
        (await rig.writes()).filter(isMoving).map(({ left, right }) => [left, right]);
      const file = scratchFile('hum.json', ohosFile(continuous(0, 300, 100, 36)));
      await run(cwd, join(cwd, 'node_modules/.bin/haptic-lab'), ['play', file], {
        ...rig.env,
        HAPTIC_LAB_HOME: cwd,
      });
      expect(await levels()).toEqual([[0.8, 0.6]]);

      const code = `import { vibrator } from 'haptic-lab';
        await vibrator.startVibration({ type: 'time', duration: 300 }, { usage: 'touch' });`;
      expect(await startNode(['--input-type=module', '-e', code], { rig, cwd }).done).toMatchObject({
        status: 0,
      });
      expect(await levels()).toHaveLength(2);
    },
  );
});
