import { describe, expect, it } from 'vitest';
import { gripsOf } from '../../../main/engine/engine';
import { hum } from '../../../resources/presets/notation';
import { RecordingPad, simulatedEngine } from '../../support/simulated-engine';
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
