import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { gripsOf } from '../../../main/engine/engine';
import { hum } from '../../../resources/presets/notation';
import { scratchFile } from '../../support/files';
import { continuous, ohosFile } from '../../support/ohos';
import { isMoving, isRumbling, rigWith, runCli, startScript } from '../../support/processes';
import { hasRig } from '../../support/rig';
import { RecordingPad, simulatedEngine } from '../../support/simulated-engine';

const FOR_EVER_MS = 600_000;
const never = () => new Promise(() => {});
const hummingFor = (durationMs) => ({ effect: { events: [hum(0, durationMs, 80, 50)] } });

describe('with an injected clock', () => {
  it('lists the other routes past one that never answers, names it, and goes on following them', async () => {
    const { engine, clock, pad } = await simulatedEngine(undefined, [{ route: 'xinput', list: never }]);
    await clock.advance(6000);
    expect(engine.devices.local.name).toBe('Pad');
    expect(engine.devices.faults).toEqual([expect.stringContaining('XInput devices takes too long')]);
    pad.isPlugged = false;
    await clock.advance(200);
    expect(engine.devices.all).toHaveLength(1);
  });

  it('starts without a pad whose opening hangs, and then reports that pad', async () => {
    const pads = [Object.assign(new RecordingPad('Hung'), { open: never }), new RecordingPad('Good')];
    const { engine, clock } = await simulatedEngine(pads);
    engine.play(hummingFor(100), engine.devices.all.slice(1).flatMap(gripsOf));
    await clock.advance(7000);
    expect(pads[1].onsetsMs).toEqual([1000]);
    expect([engine.devices.get(2).fault, engine.isBusy]).toEqual([
      expect.stringContaining('does not answer'),
      false,
    ]);
  });

  it('gives up on a write that hangs, and stops the pad and uses it again once that write ends', async () => {
    const { engine, clock, pad } = await simulatedEngine();
    const grips = gripsOf(engine.devices.local);
    const failures = [];
    const play = () =>
      engine.play(hummingFor(60_000), grips, { onEnd: ({ failure }) => failures.push(failure) });
    pad.writeMs = 5000;
    play();
    await clock.advance(2000);
    play();
    await clock.advance(10);
    expect([failures, engine.isBusy]).toEqual([
      Array(2).fill(expect.stringContaining('does not answer')),
      false,
    ]);
    pad.writeMs = 0;
    await clock.advance(4000);
    expect([pad.onsetsMs, pad.isOn, engine.devices.get(2).fault]).toEqual([[5000], false, undefined]);
  });

  it('gives the reason of writes that each fail after a second, as on Windows, and later tries the pad again', async () => {
    const pad = new RecordingPad('Pad');
    let writes = 0;
    pad.open = async (clock) => ({
      write: () =>
        new Promise((_, reject) => clock.after(1000, () => reject(new Error(`write ${++writes} timed out`)))),
      close: async () => {},
    });
    const { engine, clock } = await simulatedEngine([pad]);
    let failure;
    engine.play(hummingFor(60_000), gripsOf(engine.devices.local), {
      onEnd: (ending) => (failure = ending.failure),
    });
    await clock.advance(4000);
    expect([failure, writes, engine.devices.local.name]).toEqual([
      expect.stringContaining('write 1 timed out'),
      3,
      'Virtual device',
    ]);
    await clock.advance(10_000);
    expect(engine.devices.local.name).toBe('Pad');
  });

  it('shows a write that failed once as a fault for a moment, and then plays on that pad again', async () => {
    const { engine, clock, pad } = await simulatedEngine();
    pad.failures = 1;
    engine.play(hummingFor(1000), gripsOf(engine.devices.local));
    await clock.advance(50);
    expect(engine.devices.get(2).fault).toContain('refused a write to it (timed out)');
    await clock.advance(200);
    engine.play(hummingFor(100), gripsOf(engine.devices.local));
    await clock.advance(200);
    expect(pad.onsetsMs).toEqual([250]);
  });
});

describe.skipIf(!hasRig)('on the rig', () => {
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
