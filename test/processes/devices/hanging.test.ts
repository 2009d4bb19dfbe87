import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratchFile } from '../../support/files';
import { continuous, ohosFile } from '../../support/ohos';
import { isMoving, isRumbling, rigWith, runCli, startScript } from '../../support/processes';

const FOR_EVER_MS = 600_000;

describe('on the rig', { tags: ['rig'] }, () => {
  it('a pad that is only slow to list is found and played', async () => {
    const rig = await rigWith(['stadia-usb'], { listingDelayMs: { 0: 1300 } });
    expect(await runCli(['play', 'haptic.effect.hard'], { rig })).toMatchObject({ status: 0, stderr: '' });
    expect((await rig.writes()).some(isMoving)).toBe(true);
  });

  it('a helper process that dies is replaced', async () => {
    const rig = await rigWith(['stadia-usb', 'steam-controller'], { listingDelayMs: { 0: FOR_EVER_MS } });
    const script = `vibrator.on('vibratorStateChange', () => {}); console.log('listed');
      process.stdin.once('data', () => setInterval(() => buzz(20).catch(() => {}), 100));`;
    const { child, output } = startScript(script, { rig, env: { HAPTIC_LAB_SCAN_MS: '50' } });
    const helpers = () =>
      readdirSync(`/proc/${child.pid}/task`).flatMap((task) =>
        readFileSync(`/proc/${child.pid}/task/${task}/children`, 'utf8')
          .split(' ')
          .filter(Boolean)
          .map(Number),
      );
    await expect.poll(() => output.stdout).toBe('listed\n');
    const before = helpers();
    process.kill(before.at(-1), 'SIGKILL');
    await expect.poll(() => helpers().filter((pid) => !before.includes(pid))).toHaveLength(1);
    child.stdin.write('now');
    await expect.poll(async () => (await rig.writes(1)).some(isMoving)).toBe(true);
  });

  it('play fails for a pad that dropped out, even if it is back by the end', async () => {
    const rig = await rigWith(['steam-controller', 'stadia-usb']);
    const file = scratchFile('long.json', ohosFile(continuous(0, 4000)));
    const played = runCli(['play', file, '--device=2', '--device=3'], {
      rig,
      env: { HAPTIC_LAB_SCAN_MS: '300' },
    });
    await expect.poll(() => isRumbling(rig, 0)).toBe(true);
    await rig.unplug(0);
    await rig.plug(0);
    expect(await played).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Steam Controller was disconnected'),
    });
  });

  it('a keyboard that would hang a listing is never asked', async () => {
    const rig = await rigWith(['keyboard', 'ds4-usb'], { listingDelayMs: { 0: FOR_EVER_MS } });
    expect(await runCli(['play', 'haptic.effect.hard'], { rig })).toMatchObject({ status: 0, stderr: '' });
    expect((await rig.writes(1)).some(isMoving)).toBe(true);
  });

  it('a pad that hangs the listing is named, the others play, and the command ends with its own status', async () => {
    const rig = await rigWith(['ds4-usb', 'dualsense-bt', 'xbox-wired'], {
      listingDelayMs: { 0: FOR_EVER_MS },
    });
    const played = await runCli(['play', 'haptic.effect.hard', '--device=dualsense', '--device=xbox'], {
      rig,
    });
    expect(played.status).toBe(0);
    for (const pad of [1, 2]) {
      const writes = await rig.writes(pad);
      expect([writes.some(isMoving), writes.slice(-2).some(isMoving)]).toEqual([true, false]);
    }
    expect(await runCli(['doctor'], { rig })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('DualShock 4 does not answer'),
    });
  });

  it.each(['ds4-usb', 'xbox-wired'])(
    '%s whose write hangs is reported, while another pad plays',
    async (model) => {
      const rig = await rigWith([model, 'stadia-usb'], { writeDelayMs: { 0: FOR_EVER_MS } });
      expect(
        await runCli(['play', 'haptic.notice.success', '--device=2', '--device=3'], { rig }),
      ).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('It does not answer'),
      });
      const writes = await rig.writes(1);
      expect([writes.some(isMoving), writes.slice(-2).some(isMoving)]).toEqual([true, false]);
    },
  );
});
