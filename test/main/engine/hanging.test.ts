import { describe, expect, it } from 'vitest';
import { gripsOf } from '../../../main/engine/engine';
import { hum } from '../../../resources/presets/notation';
import { isMoving, rigWith, runCli } from '../../support/processes';
import { hasRig } from '../../support/rig';
import { RecordingPad, simulatedEngine } from '../../support/simulated-engine';

const FOR_EVER_MS = 600_000;
const never = () => new Promise(() => {});
const hummingFor = (durationMs) => ({ effect: { events: [hum(0, durationMs, 80, 50)] } });

describe('with an injected clock', () => {
  it('lists the other routes past one that never answers, names it, and goes on following them', async () => {
    const { engine, clock, pad } = await simulatedEngine(undefined, [{ route: 'xinput', list: never }]);
    await clock.advance(4000);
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
