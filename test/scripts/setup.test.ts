import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { fingerprintInputs } from '../../scripts/setup/build.js';
import { areDependenciesCurrent } from '../../scripts/setup/dependencies.js';
import { proxySettings } from '../../scripts/setup/electron.js';
import { unpackRuntime } from '../../scripts/setup/fallback-electron.js';
import { projectDir } from '../../scripts/setup/paths.js';
import { runInForeground } from '../../scripts/setup/processes.js';
import { APP_REQUIREMENTS, XVFB } from '../../scripts/setup/requirements.js';
import { requireSupportedNode } from '../../scripts/setup/script.js';
import { findMissing, installAdvice } from '../../scripts/setup/system-packages.js';
let dir: string;

beforeEach(() => {
  dir = mkdtempSync(path.join(tmpdir(), 'haptic lab '));
  return () => rmSync(dir, { recursive: true });
});

function write(file: string, content: unknown): string {
  const target = path.join(dir, file);
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, JSON.stringify(content));
  return target;
}

it("has Electron's downloader use a proxy that is set", () => {
  expect(proxySettings({ https_proxy: 'http://proxy.invalid' })).toEqual({ ELECTRON_GET_USE_PROXY: '1' });
  expect(proxySettings({ HTTPS_PROXY: '', NO_PROXY: 'localhost' })).toEqual({});
});

it('refuses a fallback archive with another hash, and unpacks nothing', async () => {
  await expect(unpackRuntime(write('other.zip', 'other'), dir)).rejects.toThrow(/Refused .* not 9461fc54/);
  expect(readdirSync(dir)).toEqual(['other.zip']);
});

it('says what to run instead of npm start when there is no display', { tags: ['linux'] }, () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [path.join(projectDir, 'scripts/start.js')],
    {
      env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' },
      encoding: 'utf8',
    },
  );
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^haptic-lab: There is no display/);
  expect(stderr).toContain('npm run cli -- --help');
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('names the Node versions that work', () => {
  for (const version of ['18.20.0', '20.18.3', '22.11.0']) {
    expect(() => requireSupportedNode(version)).toThrow('Install Node 20.19');
  }
  for (const version of ['20.19.0', '22.12.0', '24.0.0']) {
    expect(() => requireSupportedNode(version)).not.toThrow();
  }
});

it("keeps ELECTRON_RUN_AS_NODE from a child, and passes on the child's status", async () => {
  vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
  onTestFinished(() => void vi.unstubAllEnvs());
  const source = 'process.exit(process.env.ELECTRON_RUN_AS_NODE ? 1 : 7)';
  expect(await runInForeground([process.execPath, '-e', source])).toBe(7);
});

describe('system packages', () => {
  const missing = APP_REQUIREMENTS.filter(({ name }) => /libusb|libgtk/.test(name));

  it.each([
    [false, 'libusb-1.0-0 libgtk-3-0'],
    [true, 'libusb-1.0-0 libgtk-3-0t64'],
  ])('prints the apt command (t64 names: %s)', (usesT64Names, packages) => {
    const command = installAdvice(missing, { hasApt: true, usesT64Names }).split('\n').at(-1);
    expect(command).toBe(`  sudo apt-get update && sudo apt-get install -y ${packages}`);
  });

  it('names the libraries where there is no apt', () => {
    const advice = installAdvice(missing, { hasApt: false, usesT64Names: false });
    expect(advice).toContain('libusb-1.0.so.0, libgtk-3.so.0');
    expect(advice).not.toContain('apt-get');
  });

  it('tells what is missing from what is there', { tags: ['linux'] }, () => {
    const absent = { ...XVFB, name: 'no-such-program' };
    const libc = { kind: 'library', name: 'libc.so.6', debianPackage: 'libc6' } as const;
    expect(findMissing([libc, { ...XVFB, name: 'sh' }, absent])).toEqual([absent]);
  });
});

describe('dependencies', () => {
  const vue = { 'node_modules/vue': { version: '3.5.0' } };
  const otherPlatform = { 'node_modules/fsevents': { version: '2.0.0', optional: true } };

  it.each([
    ['match the lock', vue, true],
    ['have another version', { 'node_modules/vue': { version: '3.4.0' } }, false],
    ['lack a package', {}, false],
    ['were never fully installed', undefined, false],
  ])('are judged when they %s', (_, installed, isCurrent) => {
    write('package-lock.json', { packages: { '': {}, ...vue, ...otherPlatform } });
    write('node_modules/vue/package.json', {});
    if (installed) write('node_modules/.package-lock.json', { packages: installed });
    expect(areDependenciesCurrent(dir)).toBe(isCurrent);
  });
});

it('rebuilds for a changed or deleted source, but not for a test', () => {
  const source = write('main/engine/player.ts', 'first');
  const built = fingerprintInputs(dir);
  write('test/player.test.ts', 'test');
  expect(fingerprintInputs(dir)).toBe(built);

  write('main/engine/player.ts', 'second draft');
  const edited = fingerprintInputs(dir);
  expect(edited).not.toBe(built);
  rmSync(source);
  expect(fingerprintInputs(dir)).not.toBe(edited);
});
