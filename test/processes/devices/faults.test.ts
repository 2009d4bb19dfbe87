import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { isMoving, rigWith, runCli, startNode, startScript } from '../../support/processes';
import { ROOT } from '../../support/shared';

it('still plays, and says why there are no pads, when node-hid cannot load', async () => {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'out/main'), folder, { recursive: true });
  scratchFile('package.json', { type: 'module' }, folder);
  const run = (...args) => startNode([join(folder, 'cli.js'), ...args]).done;
  expect(await run('play', 'haptic.effect.soft')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('node-hid failed'),
  });
  expect(await run('doctor')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('node-hid failed'),
  });
});

describe('a pad that cannot be used', { tags: ['rig'] }, () => {
  it.each([
    ['switch-pro-mute', 'The handshake failed'],
    ['ds4-dongle-empty', 'No pad is connected'],
    ['steam-receiver-empty', 'No controller is on this slot'],
    ['8bitdo-ultimate2-old', 'no rumble'],
  ])('%s is closed again, and play says "%s"', async (model, cause) => {
    const rig = await rigWith([model]);
    expect(await runCli(['play', 'haptic.effect.hard'], { rig })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
    expect([(await rig.writes()).some(isMoving), (await rig.log()).at(-1).kind]).toEqual([false, 'close']);
  });

  it.each(['xbox-bt', 'ds4-usb', 'xbox-wired'])(
    "%s that refuses writes is not called disconnected: play and doctor give the system's reason",
    async (model) => {
      const rig = await rigWith([model], { refuse: [0] });
      const reason = expect.stringMatching(/The system refused a write to it \(.*[Bb]roken pipe/);
      expect(await runCli(['play', 'haptic.effect.hard'], { rig })).toMatchObject({
        status: 1,
        stderr: reason,
      });
      expect(await runCli(['doctor', '--connect'], { rig })).toMatchObject({ status: 1, stdout: reason });
    },
  );

  it('is told of by the API, which plays on the virtual device', async () => {
    const rig = await rigWith(['dualsense-usb'], { deny: [0] });
    expect((await startScript('await buzz(10);', { rig }).done).stderr).toMatch(
      /DualSense cannot be used. You have no permission/,
    );
  });

  it('is told of by play, which goes on with the others', async () => {
    const rig = await rigWith(['dualsense-usb', 'ds4-dongle-empty']);
    expect(await runCli(['play', 'haptic.effect.hard', '--device=2', '--device=3'], { rig })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('No pad is connected'),
    });
    expect((await rig.writes(0)).some(isMoving)).toBe(true);
  });

  it('is reported by doctor with its remedy and no serial number, and opened only with --connect', async () => {
    const rig = await rigWith(['dualsense-usb', 'ds4-dongle-empty', 'xbox-bt'], { deny: [0] });
    const { status, stdout } = await runCli(['doctor'], { rig });
    expect([status, await rig.log()]).toEqual([1, []]);
    expect(stdout).toMatch(
      /DualSense \(054c:0ce6, USB\): You have no permission[^]*--udev-rules \| sudo tee/,
    );
    const connected = (await runCli(['doctor', '--connect', '--json'], { rig })).stdout;
    expect(JSON.parse(connected).pads.map(({ fault }) => fault?.slice(0, 11))).toEqual([
      'You have no',
      'No pad is c',
      undefined,
    ]);
    expect(stdout + connected).not.toMatch(/02:?48:?4c/i);
  });
});
