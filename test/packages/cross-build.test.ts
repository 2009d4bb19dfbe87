import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../support/files';
import { ROOT } from '../support/shared';

const run = promisify(execFile);
const SOURCES = ['package.json', 'package-lock.json', 'out', 'packaging', 'resources'];

/** No Electron for Windows can be had everywhere, so an empty file stands in, and only the folder is looked at. */
async function buildWindowsFolder(installedFor) {
  const outer = scratchFolder();
  const cwd = join(outer, 'app');
  for (const name of SOURCES) cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
  const settings = readFileSync(join(ROOT, 'electron-builder.yml'), 'utf8');
  scratchFile('electron-builder.yml', settings.replace(/^electronFuses:\n( .*\n)+/m, ''), cwd);
  for (const name of ['electron.exe', 'locales/en-US.pak']) scratchFile(`runtime/${name}`, '', cwd);
  const flags = [
    '--omit=dev',
    '--ignore-scripts',
    '--prefer-offline',
    '--no-audit',
    `--os=${installedFor}`,
    '--cpu=x64',
  ];
  await run('npm', ['ci', ...flags], { cwd });
  // For the hook's own import.
  scratchFile('node_modules/.keep', '', outer);
  symlinkSync(join(ROOT, 'node_modules/electron-builder'), join(outer, 'node_modules/electron-builder'));
  const overrides = [
    'electronDist=runtime',
    'electronVersion=33.2.1',
    'win.signAndEditExecutable=false',
    'disableAsarIntegrity=true',
  ];
  const builder = [
    join(ROOT, 'node_modules/electron-builder/cli.js'),
    '--win',
    'dir',
    '--x64',
    '--publish=never',
  ];
  await run(process.execPath, [...builder, ...overrides.map((setting) => `-c.${setting}`)], { cwd });
  return join(cwd, 'dist/win-unpacked/resources/app.asar.unpacked/node_modules');
}

it("a Windows package built here holds Windows' binaries, or is refused", { tags: ['linux'] }, async () => {
  const names = readdirSync(await buildWindowsFolder('win32'), { recursive: true });
  expect(names.filter((name) => name.endsWith('.node')).sort()).toEqual([
    '@koromix/koffi-win32-x64/win32_x64/koffi.node',
    'node-hid/prebuilds/HID-win32-x64/node-napi-v4.node',
  ]);
  await expect(buildWindowsFolder('linux')).rejects.toMatchObject({
    stdout: expect.stringContaining('koffi-win32-x64 is not installed'),
  });
});
