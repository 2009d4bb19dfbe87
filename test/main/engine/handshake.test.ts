import { describe, expect, it } from 'vitest';
import { simulatedApi, timed, TOUCH } from '../../support/simulated-api';
import { RecordingPad } from '../../support/simulated-engine';

const HANDSHAKE_MS = 300;

function apiWithSlowPad() {
  const pad = new RecordingPad('Slow');
  const open = pad.open.bind(pad);
  pad.open = (clock) => new Promise((resolve) => clock.after(HANDSHAKE_MS, () => resolve(open(clock))));
  return simulatedApi({}, [pad]);
}

describe("calls that come during a pad's handshake", () => {
  it('keep their rhythm, lose no tap, and catch up', async () => {
    const { vibrator, clock, pad, engine } = await apiWithSlowPad();
    for (let tap = 0; tap < 30; tap++) {
      await vibrator.startVibration(timed(30), TOUCH);
      await clock.advance(100);
    }
    expect(pad.onsetsMs).toHaveLength(30);
    expect([pad.onsetsMs.slice(0, 4), pad.onsetsMs.at(-1)]).toEqual([[300, 400, 500, 600], 2900]);
    expect([engine.isBusy, clock.isFine]).toEqual([false, false]);
  });

  it('give a vibration that is stopped the length that it would have had', async () => {
    const { vibrator, clock, pad } = await apiWithSlowPad();
    await vibrator.startVibration(timed(5000), TOUCH);
    await clock.advance(80);
    vibrator.stopVibrationSync();
    await clock.advance(1000);
    expect(pad.reports.slice(0, 2).map(({ timeMs }) => timeMs)).toEqual([300, 380]);
    expect(pad.isOn).toBe(false);
  });

  it('start no motor when everything is stopped after the pad has opened', async () => {
    const { vibrator, clock, pad, engine } = await apiWithSlowPad();
    await vibrator.startVibration(timed(20), TOUCH);
    await clock.advance(200);
    await vibrator.startVibration(timed(5000), TOUCH);
    await clock.advance(200);
    engine.stopAll();
    await clock.advance(1000);
    expect([pad.onsetsMs, engine.isBusy]).toEqual([[300], false]);
  });

  it('are dropped when everything is stopped', async () => {
    const { vibrator, clock, pad, engine } = await apiWithSlowPad();
    await vibrator.startVibration(timed(50), TOUCH);
    await clock.advance(100);
    await vibrator.startVibration(timed(5000), TOUCH);
    await clock.advance(100);
    vibrator.stopVibrationSync();
    engine.stopAll();
    await clock.advance(1000);
    expect([pad.onsetsMs, engine.isBusy]).toEqual([[], false]);
  });
});
