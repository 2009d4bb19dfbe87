import { mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { scratchFile, scratchFolder } from '../support/files';
import { channel, continuous, fileOfChannels, ohosFile } from '../support/ohos';
import { isMoving, isRumbling, rigWith } from '../support/processes';
import { installWindows, windowsPath } from '../support/wine';

const LEFT_THEN_RIGHT = fileOfChannels(
  channel(1, [continuous(0, 300, 80)]),
  channel(2, [continuous(500, 300, 30)]),
);
const effectFile = (content = LEFT_THEN_RIGHT) => windowsPath(scratchFile('effect.json', content));

/** Each level once, in the order played. */
async function levelsOf(rig, pad) {
  const moving = (await rig.writes(pad)).filter(isMoving);
  return [...new Set(moving.map(({ left, right }) => `${left.toFixed(1)} ${right.toFixed(1)}`))];
}

describe('the npm package on Windows Node, under Wine', { tags: ['wine'] }, () => {
  let folder;
  let windows;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'haptic-lab-wine-'));
    windows = await installWindows(folder);
  }, 300_000);

  afterAll(async () => {
    await windows?.stopServer();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  it('lists HID pads by their transport, and plays on each', async () => {
    const rig = await rigWith(['keyboard', 'dualsense-usb', 'ds4-bt', 'switch-pro-usb']);
    const { runCli } = await windows.boot({ rig });
    const devices = JSON.parse((await runCli(['devices', '--json'])).stdout).slice(1);
    expect(devices.map(({ name, transport, route }) => `${name}, ${transport}, ${route}`).sort()).toEqual([
      'DualSense, usb, hid',
      'DualShock 4, bluetooth, hid',
      'Switch Pro Controller, usb, hid',
    ]);
    const file = effectFile();
    const played = await runCli(['play', file, '--device=2', '--device=3', '--device=4']);
    expect(played.status).toBe(0);
    // A console that is not a terminal would garble anything else.
    expect(played.stdout).toMatch(/^[ -~\n]*#[ -~\n]*$/);
    for (const pad of [1, 2, 3]) {
      const writes = await rig.writes(pad);
      expect(await levelsOf(rig, pad)).toEqual(['0.8 0.0', '0.0 0.3']);
      expect([writes.filter(({ error }) => error), writes.slice(-2).some(isMoving)]).toEqual([[], false]);
    }
  });

  it('drives an Xbox pad through XInput, from the command line and from the API, holding fine timers meanwhile', async () => {
    const rig = await rigWith(['xbox-bt']);
    const { runCli, runNode } = await windows.boot({ rig, withXInput: true });
    await expect
      .poll(async () => JSON.parse((await runCli(['devices', '--json'])).stdout).slice(1))
      .toMatchObject([{ name: 'Xbox controller', route: 'xinput', isLocal: true }]);
    const file = effectFile();
    expect((await runCli(['play', file])).status).toBe(0);
    await expect.poll(() => isRumbling(rig)).toBe(false);
    expect(await levelsOf(rig)).toEqual(['0.8 0.0', '0.0 0.3']);

    const script = `import { vibrator } from 'haptic-lab';
      vibrator.getVibratorInfoSync();
      console.error('before');
      await vibrator.startVibration({ type: 'time', duration: 300 }, { usage: 'touch' });
      process.once('beforeExit', () => console.error('after'));`;
    const path = windowsPath(scratchFile('buzz.mjs', script, windows.project));
    const { stderr } = await runNode([path], { env: { WINEDEBUG: '-all,+relay' } });
    expect(stderr.match(/^before|^after|(?<=Call winmm\.)time\w+\(0*1\)/gm)).toEqual([
      'before',
      'timeBeginPeriod(00000001)',
      'timeEndPeriod(00000001)',
      'after',
    ]);
    expect((await levelsOf(rig)).at(-1)).toBe('0.7 0.7');
  });

  it('stops an XInput pad on Ctrl+C, and ends with status 130', async () => {
    const rig = await rigWith(['xbox-wired']);
    const { runCli, startOnTerminal } = await windows.boot({ rig, withXInput: true });
    await expect.poll(async () => (await runCli(['devices'])).stdout).toContain('XInput');
    const pressCtrlC = startOnTerminal(['play', effectFile(ohosFile(continuous(0, 600_000)))]);
    await expect.poll(() => isRumbling(rig)).toBe(true);
    expect(await pressCtrlC()).toBe(130);
    await expect.poll(() => isRumbling(rig)).toBe(false);
  });

  it('stops a HID pad on Ctrl+C under run, and still drives it without koffi, whose absence doctor explains', async () => {
    const rig = await rigWith(['dualsense-usb']);
    const { runCli, startOnTerminal } = await windows.boot({ rig });
    const binary = join(windows.project, 'node_modules/@koromix');
    renameSync(binary, `${binary}-away`);
    onTestFinished(() => renameSync(`${binary}-away`, binary));
    const script = `import vibrator from '@ohos.vibrator'; vibrator.vibrate(600000);`;
    const pressCtrlC = startOnTerminal(['run', windowsPath(scratchFile('long.ts', script))]);
    await expect.poll(() => isRumbling(rig)).toBe(true);
    expect(await pressCtrlC()).toBe(130);
    await expect
      .poll(async () => (await rig.writes()).slice(-3).map(isMoving))
      .toEqual([false, false, false]);
    expect(await runCli(['doctor'])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /Xbox pads cannot be driven directly, because koffi could not be loaded[^]*DualSense/,
      ),
    });
  });

  it('expands wildcards, takes awkward paths, and says what is wrong with a path that Windows cannot make', async () => {
    const { runCli } = await windows.boot();
    const cwd = join(scratchFolder(), '效果 #1 (100%)');
    for (const name of ['a [1].json', 'B.JSON', 'deep/c.json', 'other.he.txt'])
      scratchFile(name, LEFT_THEN_RIGHT, cwd);
    const cli = (...args) => runCli(args, { cwd });

    const checked = (
      await cli('check', '--json', '*.json', `\\\\?\\${windowsPath(cwd)}\\d??p\\*`)
    ).stdout.trim();
    expect(checked.split('\n').map((line) => JSON.parse(line).file.split('\\').at(-1))).toEqual([
      'B.JSON',
      'a [1].json',
      'c.json',
    ]);
    expect((await cli('convert', '*.json', '--to=he', '--out-dir', '输出 out\\')).status).toBe(0);
    expect(readdirSync(join(cwd, '输出 out')).sort()).toEqual(['B.he', 'a [1].he']);
    expect((await cli('convert', '*.json', '--force')).status).toBe(2);
    expect((await cli('library', 'add', 'deep/*.json')).stdout).toContain('1 added, 0 skipped, 0 failed');

    expect((await cli('convert', 'B.JSON', 'a?b.he')).stderr).toContain('Windows allows no ? in a name');
    expect((await cli('convert', 'B.JSON', 'Q:\\x.he')).stderr).toContain('There is no drive or share Q:\\');
    expect((await cli('convert', 'B.JSON', '--out-dir', 'my folder"')).stderr).toContain(
      'leave that backslash out',
    );
  });
});
