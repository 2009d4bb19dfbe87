import { describe, expect, it } from 'vitest';
import { PlayBar } from '../../../main/engine/play-bar';
import { hum, tap } from '../../../resources/presets/notation';
import { simulatedEngine } from '../../support/simulated-engine';

async function playBarWith(...events) {
  const lab = await simulatedEngine();
  const told = [];
  const playBar = new PlayBar(lab.engine, (event) => told.push(event));
  playBar.load({ events });
  return { ...lab, playBar, told, state: () => told.findLast(({ type }) => type === 'state') };
}

describe('PlayBar', () => {
  it('plays to the end, tells what was sent, and lets the process go', async () => {
    const { playBar, clock, pad, told, state, link } = await playBarWith(tap(0, 100, 0), tap(200, 100, 100));
    playBar.play();
    expect(link.isHeld).toBe(true);
    await clock.advance(400);
    const sent = told.flatMap((event) => event.sent ?? []);
    expect(
      sent.map(({ positionMs, levels }) => [positionMs, levels.map(({ amplitude }) => amplitude)]),
    ).toEqual(pad.reports.map(({ timeMs, amplitudes }) => [timeMs, amplitudes]));
    expect(pad.onsetsMs).toEqual([0, 200]);
    expect(told.at(-1).figures).toEqual({
      reportsSent: 6,
      partsSent: 0,
      worstLatenessMs: 0,
      transientsMerged: 0,
    });
    expect([state().state, link.isHeld]).toEqual(['stopped', false]);
  });

  it('stops the motors on pause, and goes on from there', async () => {
    const { playBar, clock, pad, state } = await playBarWith(hum(0, 200, 100, 50), tap(300, 100, 50));
    playBar.play();
    await clock.advance(96);
    playBar.pause();
    await clock.advance(904);
    expect([pad.isOn, state()]).toMatchObject([false, { state: 'paused', positionMs: 96 }]);
    playBar.play();
    await clock.advance(500);
    expect(pad.onsetsMs).toEqual([0, 1000, 1204]);
  });

  it('seeks while playing', async () => {
    const { playBar, clock, pad } = await playBarWith(tap(0, 100, 50), tap(5000, 100, 50));
    playBar.play();
    await clock.advance(100);
    playBar.seek(4900);
    await clock.advance(300);
    expect(pad.onsetsMs).toEqual([0, 200]);
  });

  it('loops a range without drift until it is stopped', async () => {
    const { playBar, clock, pad } = await playBarWith(tap(0, 100, 50), tap(150, 100, 50), tap(900, 100, 50));
    playBar.configure({ strength: 50, count: 1, loop: { fromMs: 100, toMs: 300 } });
    playBar.play();
    await clock.advance(700);
    playBar.stop();
    await clock.advance(700);
    expect(pad.onsetsMs).toEqual([50, 250, 450, 650]);
    expect(pad.reports[0].amplitudes[0]).toBeCloseTo(0.5 * Math.SQRT1_2, 2);
  });

  it('says so when the pad is unplugged, and finds it again under the same id', async () => {
    const { playBar, clock, pad, state, engine } = await playBarWith(hum(0, 5000, 100, 50));
    playBar.play();
    await clock.advance(100);
    pad.isPlugged = false;
    await clock.advance(1000);
    expect(state()).toMatchObject({
      state: 'stopped',
      failure: expect.stringContaining('Pad was disconnected'),
    });
    expect(engine.devices.local.deviceId).toBe(1);
    pad.isPlugged = true;
    await clock.advance(200);
    expect(engine.devices.local).toMatchObject({ deviceId: 2, name: 'Pad' });
  });
});
