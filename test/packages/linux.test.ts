import { execFile, spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from 'playwright-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { watchPage } from '../support/evidence';
import { scratchFile, scratchFolder } from '../support/files';
import { SANDBOX_FLAGS } from '../support/launch';
import { continuous, ohosFile } from '../support/ohos';
import { isMoving, rigWith } from '../support/processes';
import { ROOT } from '../support/shared';

const run = promisify(execFile);

async function built(target) {
  const out = scratchFolder();
  await run(process.execPath, [join(ROOT, 'scripts/dist.js'), target, '--out', out], {
    env: { ...process.env, ELECTRON_BUILDER_COMPRESSION_LEVEL: '1' },
  });
  const name = readdirSync(out).find((name) => name.endsWith(`.${target}`));
  expect(name.includes('fallback')).toBe(process.env.HAPTIC_LAB_ELECTRON.includes('electron-33.'));
  return join(out, name);
}

async function unpackedPackage() {
  const folder = scratchFolder();
  await run('tar', ['-xzf', await built('tar.gz'), '-C', folder, '--strip-components=1']);
  return folder;
}

/** The fuses keep Playwright out of the main process, so it reaches the page alone. */
async function pageOf(executable, args, env) {
  const child = spawn(executable, [...SANDBOX_FLAGS, '--remote-debugging-port=0', ...args], { env });
  const exited = new Promise((resolve) => child.once('exit', resolve));
  onTestFinished(async () => void (child.kill() && (await exited)));
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  await expect.poll(() => output).toMatch(/ws:\S+\s/);
  const [url] = /ws:\S+/.exec(output);
  // Playwright can hang if it attaches while the page is loading.
  await expect
    .poll(async () => (await fetch(`http://${new URL(url).host}/json/list`)).text())
    .toContain('"title": "Haptic Lab"');
  const [page] = (await chromium.connectOverCDP(url)).contexts()[0].pages();
  onTestFinished(watchPage(page, env.HAPTIC_LAB_HOME));
  return page;
}

describe('the Linux package', { tags: ['rig'] }, () => {
  it('is hardened, and plays on a pad from its window and from its command line, without Node', async () => {
    const folder = await unpackedPackage();
    const executable = join(folder, 'haptic-lab-desktop');
    const fuses = await getCurrentFuseWire(executable);
    const states = [
      'EnableNodeOptionsEnvironmentVariable',
      'EnableNodeCliInspectArguments',
      'GrantFileProtocolExtraPrivileges',
      'OnlyLoadAppFromAsar',
    ].map((name) => String.fromCharCode(fuses[FuseV1Options[name]]));
    expect(states).toEqual(['0', '0', '0', '1']);
    expect(readdirSync(join(folder, 'resources/app.asar.unpacked/node_modules/node-hid/prebuilds'))).toEqual([
      'HID-linux-x64',
      'HID_hidraw-linux-x64',
    ]);
    expect(readdirSync(join(folder, 'resources/app.asar.unpacked/node_modules/@koromix'))).toEqual([
      'koffi-linux-x64',
    ]);
    const packed = listPackage(join(folder, 'resources/app.asar')).map((path) => path.split('/')[1]);
    expect([...new Set(packed)].sort()).toEqual(['node_modules', 'out', 'package.json', 'resources']);

    expect(readFileSync(join(folder, 'resources/udev/60-haptic-lab.rules'), 'utf8')).toContain('uaccess');

    const rig = await rigWith(['dualsense-usb']);
    const levels = async () => (await rig.writes()).filter(isMoving).map(({ left, right }) => [left, right]);
    const tools = scratchFolder();
    for (const name of ['readlink', 'dirname']) symlinkSync(`/usr/bin/${name}`, join(tools, name));
    symlinkSync(join(folder, 'resources/bin/haptic-lab'), join(tools, 'haptic-lab'));
    const env = { ...process.env, ...rig.env, HAPTIC_LAB_HOME: scratchFolder() };
    const cli = (...args) => run('haptic-lab', args, { env: { ...env, PATH: tools, DISPLAY: undefined } });

    const file = scratchFile('hum.json', ohosFile(continuous(0, 300, 100, 36)));
    await cli('play', file);
    expect(await levels()).toEqual([[0.8, 0.6]]);
    await cli('convert', join(ROOT, 'test/fixtures/sounds/three-knocks.mp3'), `${file}.ahap`);
    expect(readFileSync(`${file}.ahap`, 'utf8')).toContain('HapticTransient');
    const script = scratchFile(
      'ask.ets',
      `import { vibrator } from '@kit.SensorServiceKit';
      const isKnown: boolean = vibrator.isSupportEffectSync('haptic.clock.timer');
      console.info(isKnown);`,
    );
    expect((await cli('run', script)).stdout).toBe('true\n');

    const page = await pageOf(executable, [file], env);
    for (const text of ['hum.json', 'DualSense', /^\d+ presets/])
      await page.getByText(text).first().waitFor();
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await page.getByText(/reports sent|Sent whole/).waitFor();
    expect(await levels()).toEqual([
      [0.8, 0.6],
      [0.8, 0.6],
    ]);
  });
});

const INSTALLED = [
  '/opt/Haptic Lab',
  '/usr/bin/haptic-lab',
  '/usr/bin/haptic-lab-desktop',
  '/usr/lib/udev/rules.d/60-haptic-lab.rules',
  '/usr/share/applications/haptic-lab-desktop.desktop',
];

describe('the deb', { tags: ['deb'] }, () => {
  it('installs, plays on a wired Xbox pad from its command and its window, and is purged without a trace', async () => {
    const deb = await built('deb');
    const purge = () => run('dpkg', ['--purge', 'haptic-lab']);
    onTestFinished(purge);
    await run('apt-get', ['install', '-y', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300', deb]);
    expect(INSTALLED.filter(existsSync)).toEqual(INSTALLED);

    // The pad that hangs its listing makes the installed app start its helper process.
    const rig = await rigWith(['xbox-wired', 'stadia-usb', 'steam-controller'], {
      listingDelayMs: { 1: 600_000 },
    });
    const env = { ...process.env, ...rig.env, HAPTIC_LAB_HOME: scratchFolder() };
    const file = scratchFile('hum.json', ohosFile(continuous(0, 300, 100, 36)));
    await run('/usr/bin/haptic-lab', ['play', file, '--device=xbox'], { env });
    const fromCommand = (await rig.writes(0)).filter(isMoving);
    expect(fromCommand[0]).toMatchObject({ left: 0.8, right: 0.6 });

    const page = await pageOf('/usr/bin/haptic-lab-desktop', [file], env);
    for (const text of ['hum.json', 'Steam Controller']) await page.getByText(text).first().waitFor();
    await page.getByText('Xbox 360 Controller').click();
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await page.getByText(/reports sent|Sent whole/).waitFor();
    expect((await rig.writes(0)).filter(isMoving).length).toBeGreaterThan(fromCommand.length);

    await purge();
    expect(INSTALLED.filter(existsSync)).toEqual([]);
  });
});
