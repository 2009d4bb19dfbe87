import { createHash } from 'node:crypto';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { channel, continuous, fileOfChannels, ohosFile } from '../../support/ohos';
import { isMoving, isRumbling, rigWith, runCli, startNode, startScript } from '../../support/processes';
import { ROOT } from '../../support/shared';

async function padsOn(rig, env) {
  const { stdout } = await runCli(['devices', '--json'], { rig, env });
  return JSON.parse(stdout)
    .slice(1)
    .map(({ name, route }) => `${name} by ${route}`);
}

describe("a pad on Linux's force feedback", { tags: ['rig'] }, () => {
  it('is listed without being opened, plays left then right on one effect, and is stopped twice', async () => {
    const rig = await rigWith(['xbox-wired']);
    expect([await padsOn(rig), await rig.log()]).toEqual([['Xbox 360 Controller by evdev'], []]);
    const file = fileOfChannels(
      channel(1, [continuous(0, 300, 100)]),
      channel(2, [continuous(500, 300, 40)]),
    );
    expect((await runCli(['play', scratchFile('a.json', file)], { rig })).status).toBe(0);
    const log = await rig.log();
    const plays = log.filter(({ cause }) => cause === 'play');
    expect([...new Set(plays.map(({ left, right }) => `${left} ${right}`))]).toEqual(['1 0', '0 0', '0 0.4']);
    expect(plays.slice(-2).some(isMoving)).toBe(false);
    expect([log.filter(({ error, effect }) => error || effect > 0), log.at(-1).kind]).toEqual([[], 'close']);
  });

  it.each([
    ['SIGSTOP', 'timer'],
    ['SIGKILL', 'close'],
  ])('is stopped by the kernel after %s', async (signal, cause) => {
    const rig = await rigWith(['xbox-wired']);
    const { child } = startScript('await buzz(600000);', { rig });
    await expect.poll(() => isRumbling(rig)).toBe(true);
    child.kill(signal);
    await expect.poll(async () => (await rig.writes()).at(-1)).toMatchObject({ cause, left: 0, right: 0 });
    const lengthsMs = (await rig.writes()).filter(isMoving).flatMap(({ length_ms }) => length_ms ?? []);
    expect(new Set(lengthsMs)).toEqual(new Set([150]));
  });

  it('is listed once if it has HID too, and falls back to force feedback where that is denied or off', async () => {
    const rig = await rigWith(['dualsense-usb-evdev', 'dualsense-usb-evdev'], { deny: [0] });
    expect(await padsOn(rig)).toEqual(['DualSense by evdev', 'DualSense by hid']);
    expect(await padsOn(rig, { HAPTIC_LAB_ROUTES_OFF: 'hid' })).toEqual(Array(2).fill('DualSense by evdev'));
    await runCli(['play', 'haptic.effect.hard', '--device=2', '--device=3'], { rig });
    const used = (await rig.writes()).map(({ pad, node }) => `${pad} ${node}`);
    expect([...new Set(used)].sort()).toEqual(['0 event', '1 hidraw']);
  });

  it.each(['xbox-wired', 'xbox-receiver'])(
    '%s plays on when its twin is unplugged, which comes back under its own id',
    async (model) => {
      const rig = await rigWith([model, model]);
      const script = `vibrator.on('vibratorStateChange', ({ deviceId, isVibratorOnline }) => console.log(deviceId, isVibratorOnline));
      await buzz(50); await buzz(600000, { deviceId: 3 });`;
      const { output } = startScript(script, { rig, env: { HAPTIC_LAB_SCAN_MS: '50' } });
      await expect.poll(() => isRumbling(rig, 1)).toBe(true);
      await rig.unplug(0);
      await expect.poll(() => output.stdout).toBe('2 false\n');
      await rig.plug(0);
      await expect.poll(() => output.stdout).toBe('2 false\n2 true\n');
      expect((await rig.writes(1)).filter(({ cause }) => cause !== 'timer').every(isMoving)).toBe(true);
    },
  );

  it('keeps the trim that was stored for it when only the Gamepad API reached it', async () => {
    const rig = await rigWith(['xbox-wired']);
    const key = createHash('sha256')
      .update('gamepad:©Microsoft Corporation Controller:0')
      .digest('hex')
      .slice(0, 16);
    const home = scratchFolder();
    scratchFile('settings.json', { version: 1, tunings: { [key]: { trim: 40, isSwapped: false } } }, home);
    await runCli(['play', scratchFile('a.json', ohosFile(continuous(0, 200, 100, 0)))], { rig, home });
    expect((await rig.writes()).find(isMoving)).toMatchObject({ left: 0.4, right: 0 });
  });

  it('says what to do where its node is denied', async () => {
    const rig = await rigWith(['xbox-wired'], { deny: [0] });
    expect(await runCli(['doctor'], { rig })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/Xbox 360 Controller .*no permission.*group "input"/),
    });
  });

  it('is explained by doctor where koffi cannot load, while a HID pad plays', async () => {
    const folder = scratchFolder();
    cpSync(join(ROOT, 'out/main'), folder, { recursive: true });
    scratchFile('package.json', { type: 'module' }, folder);
    scratchFile('node_modules/.keep', '', folder);
    symlinkSync(join(ROOT, 'node_modules/node-hid'), join(folder, 'node_modules/node-hid'));
    const rig = await rigWith(['xbox-wired', 'ds4-usb']);
    const run = (...args) => startNode([join(folder, 'cli.js'), ...args], { rig }).done;
    expect((await run('play', 'haptic.effect.hard')).status).toBe(0);
    expect((await rig.writes(1)).some(isMoving)).toBe(true);
    expect((await run('doctor')).stdout).toMatch(
      /koffi not loaded[^]*Xbox 360 Controller .*koffi could not be loaded/,
    );
  });
});
