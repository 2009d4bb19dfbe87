import { describe, expect, it } from 'vitest';
import { PAD_MODELS } from '../../../main/backends/hid/models';
import { gripsOf } from '../../../main/engine/engine';
import { hum, shape, tap, times } from '../../../resources/presets/notation';
import { gapsOf, RecordingPad, simulatedEngine } from '../../support/simulated-engine';

const PROFILES = PAD_MODELS.flatMap((model) =>
  ['usb', 'bluetooth'].map((transport) => [model.name, transport, model.profile(transport)]),
);

describe('with an injected clock', () => {
  it.each(PROFILES)(
    '%s on %s gets a steady effect resent in time, a stop within one gap, and then nothing',
    async (_name, _transport, profile) => {
      const { engine, clock, pad } = await simulatedEngine([new RecordingPad('Pad', profile)]);
      engine.play({ effect: { events: [hum(0, 60_000, 80, 50)] } }, gripsOf(engine.devices.local));
      await clock.advance(6001);
      engine.stopAll();
      await clock.advance(3000);
      const moving = pad.reports.slice(0, -2);
      // The Switch's resend period on Bluetooth is its gap, which has a margin of half a ms.
      expect(Math.max(...gapsOf(moving))).toBeLessThanOrEqual(
        Math.max(profile.resendMs, profile.gapMs + 0.5),
      );
      expect(moving.every(({ amplitudes }) => amplitudes.some(Boolean))).toBe(true);
      expect(pad.reports.at(-2).timeMs).toBeLessThanOrEqual(6001 + profile.gapMs + 0.5);
      expect(
        pad.reports
          .slice(-2)
          .flatMap(({ amplitudes }) => amplitudes)
          .some(Boolean),
      ).toBe(false);
    },
  );

  it.each(PROFILES)('%s on %s gets no two reports within its gap', async (_name, _transport, profile) => {
    const { engine, clock, pad } = await simulatedEngine([new RecordingPad('Pad', profile)]);
    const events = [
      shape(0, 100, 50, [
        [0, 0.1],
        [300, 1],
      ]),
      ...times(20, (index) => tap(300 + 7 * index, 5 * index, 50)),
    ];
    engine.play({ effect: { events } }, gripsOf(engine.devices.local));
    await clock.advance(1000);
    expect(pad.reports.length).toBeGreaterThan(5);
    expect(Math.min(...gapsOf(pad.reports))).toBeGreaterThanOrEqual(profile.gapMs);
  });

  it('keeps the gap of a pad on the Gamepad API from the time at which the page has passed a report on', async () => {
    const { engine, clock } = await simulatedEngine([]);
    const passedOn = [];
    engine.on('gamepad-write', ({ writeId }) =>
      clock.after(passedOn.length % 2 ? 0 : 30, () => {
        passedOn.push({ timeMs: clock.nowMs() });
        engine.confirmGamepadWrite(writeId);
      }),
    );
    engine.host({ gamepads: [{ slot: 0, id: 'Pad', hasTriggers: false }] });
    await clock.advance(200);
    engine.play(
      {
        effect: {
          events: [
            shape(0, 100, 50, [
              [0, 0.1],
              [600, 1],
            ]),
          ],
        },
      },
      gripsOf(engine.devices.local),
    );
    await clock.advance(1000);
    expect(passedOn.length).toBeGreaterThan(5);
    expect(Math.min(...gapsOf(passedOn))).toBeGreaterThanOrEqual(50);
  });

  it('resends to a Steam Controller before it stops by itself, however long a write takes within that', async () => {
    const profile = PAD_MODELS.find(({ name }) => name === 'Steam Controller').profile('usb');
    const pad = Object.assign(new RecordingPad('Pad', profile), { writeMs: 12 });
    const { engine, clock } = await simulatedEngine([pad]);
    engine.play({ effect: { events: [hum(0, 60_000, 80, 50)] } }, gripsOf(engine.devices.local));
    await clock.advance(1000);
    expect(new Set(gapsOf(pad.reports))).toEqual(new Set([27]));
  });

  it.each([1, 2])('stops a pad that is still there after %i failed writes', async (failures) => {
    const { engine, clock, pad } = await simulatedEngine();
    engine.play({ effect: { events: [hum(0, 60_000, 80, 50)] } }, gripsOf(engine.devices.local));
    await clock.advance(100);
    pad.failures = failures;
    await clock.advance(2000);
    expect([pad.onsetsMs, pad.isOn]).toEqual([[0], false]);
  });

  it('does not wait again for a pad that could not be opened', async () => {
    const mute = new RecordingPad('Mute');
    const good = new RecordingPad('Good');
    mute.open = (clock) =>
      new Promise((_, reject) => clock.after(1500, () => reject(new Error('no answer'))));
    const { engine, clock } = await simulatedEngine([mute, good]);
    for (let round = 0; round < 2; round++) {
      engine.play(
        { effect: { events: [hum(0, 100, 80, 50)] } },
        engine.devices.all.slice(1).flatMap(gripsOf),
      );
      await clock.advance(2000);
    }
    expect(good.onsetsMs).toEqual([1000, 2000]);
  });

  it('starts several pads in step, and a pad that blocks for 200 ms moves no report of another', async () => {
    const reportsOfFast = async (writeMs) => {
      const pads = [Object.assign(new RecordingPad('Slow'), { writeMs }), new RecordingPad('Fast')];
      const { engine, clock } = await simulatedEngine(pads);
      engine.play(
        {
          effect: {
            events: [
              shape(0, 100, 50, [
                [0, 0.1],
                [1000, 1],
              ]),
            ],
          },
        },
        engine.devices.all.slice(1).flatMap(gripsOf),
      );
      await clock.advance(2000);
      return pads.map(({ reports }) => reports);
    };
    const [twin, alone] = await reportsOfFast(0);
    const [slow, beside] = await reportsOfFast(200);
    expect([twin, beside]).toEqual([alone, alone]);
    expect(slow).toHaveLength(7);
  });
});
