import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { USAGES } from '../../../common/api/conditions';
import { withoutHd } from '../../../common/target-models/without-hd';
import { gripsOf } from '../../../main/engine/engine';
import { hum, shape, tap } from '../../../resources/presets/notation';
import { seeded } from '../../support/arbitraries';
import { outcomeOf, preset, simulatedApi, timed, TOUCH } from '../../support/simulated-api';
import { RecordingPad } from '../../support/simulated-engine';

const twoPads = () => simulatedApi({}, [new RecordingPad('A'), new RecordingPad('B')]);
const moving = (pads) =>
  pads.flatMap((pad, index) =>
    pad.amplitudes.flatMap((level, motor) => (level ? `${index + 2}.${motor + 1}` : [])),
  );

describe('targeting', () => {
  it.each([
    [{}, ['2.1', '2.2']],
    [{ id: 0, deviceId: -1 }, ['2.1', '2.2']],
    [{ id: -1 }, ['2.1', '2.2']],
    [{ id: 2 }, ['2.2']],
    [{ id: 9 }, ['2.1', '2.2']],
    [{ deviceId: 3 }, ['3.1', '3.2']],
    [{ deviceId: 3, id: 1 }, ['3.1']],
  ])('starts and stops %j on %j', async (address, expected) => {
    const { vibrator, clock, pads } = await twoPads();
    await vibrator.startVibration(timed(), { ...TOUCH, ...address });
    await clock.advance(20);
    expect(moving(pads)).toEqual(expected);
    for (const deviceId of [2, 3]) await vibrator.startVibration(timed(), { ...TOUCH, deviceId });
    await vibrator.stopVibration({ deviceId: address.deviceId, vibratorId: address.id });
    await clock.advance(20);
    expect(moving(pads)).toEqual(['2.1', '2.2', '3.1', '3.2'].filter((name) => !expected.includes(name)));
  });

  it.each([
    [undefined, '1.1 1.2 2.1 2.2 3.1 3.2'],
    [{ vibratorId: 0 }, '1.1 1.2 2.1 2.2 3.1 3.2'],
    [{ vibratorId: 2 }, '2.2'],
    [{ vibratorId: 9 }, ''],
    [{ deviceId: 3 }, '3.1 3.2'],
    [{ deviceId: 9 }, ''],
    [{ deviceId: 3, vibratorId: 1 }, '3.1'],
    [{ deviceId: 3, vibratorId: 9 }, ''],
  ])('lists %j as "%s"', async (param, expected) => {
    const { vibrator } = await twoPads();
    const infos = vibrator.getVibratorInfoSync(param);
    expect(infos.map(({ deviceId, vibratorId }) => `${deviceId}.${vibratorId}`).join(' ')).toBe(expected);
    expect(infos.every(({ deviceId, isLocalVibrator }) => isLocalVibrator === (deviceId === 2))).toBe(true);
  });

  it('plays different effects on left and right, and fails only if both refuse', async () => {
    const { vibrator, clock, pad } = await simulatedApi();
    await vibrator.startVibration(timed(500), { usage: 'alarm', id: 1 });
    await vibrator.startVibration(preset({ effectId: 'haptic.effect.sharp', intensity: 40 }), TOUCH);
    await clock.advance(15);
    expect(pad.amplitudes).toEqual([1, 0.4]);
    await clock.advance(100);
    expect(pad.amplitudes).toEqual([1, 0]);
    await expect(vibrator.startVibration(timed(), { ...TOUCH, id: 1 })).rejects.toMatchObject({
      detail: 'an alarm is playing',
    });
  });
});

describe('switches', () => {
  const ALERTS = ['alarm', 'ring', 'notification', 'communication'];
  it.each([
    [{}, false, []],
    [{ isMuted: true }, false, ALERTS],
    [{ isMuted: true, isSystemApp: true }, true, ALERTS],
    [{ doNotDisturb: true }, false, ['ring', 'notification']],
    [{ doNotDisturb: true, isOnAllowList: true }, false, []],
    [{ ringerMode: 'silent' }, true, ALERTS],
    [{ vibrateWhenRinging: false }, false, ['ring', 'communication']],
    [{ vibrateWhenRinging: false, ringerMode: 'vibrate' }, false, []],
    [{ hapticFeedback: false }, false, ['unknown', 'touch', 'media', 'physicalFeedback', 'simulateReality']],
    [{ hapticFeedback: false, isInputMethod: true }, false, []],
    [{ hapticFeedback: false, doNotDisturb: true, ringerMode: 'silent', isSystemApp: true }, true, []],
  ])(
    '%j with systemUsage %s refuse %j, on the local device only',
    async (conditions, systemUsage, expected) => {
      const { vibrator } = await simulatedApi(conditions);
      const refused = [];
      for (const usage of USAGES) {
        await vibrator.startVibration(timed(), { usage, systemUsage }).catch(() => refused.push(usage));
        await vibrator.startVibration(timed(), { usage, deviceId: 1 });
        vibrator.stopVibrationSync();
      }
      expect(refused).toEqual(expected);
    },
  );

  it("muting stops what a call started, but not the lab's own playback", async () => {
    const { vibrator, service, engine, clock, pad } = await simulatedApi();
    engine.play({ effect: { events: [hum(0, 900, 100, 50)] } }, gripsOf(engine.devices.local));
    await vibrator.startVibration(timed(), { usage: 'unknown', id: 1 });
    service.onMuted();
    await clock.advance(50);
    expect(pad.amplitudes).toEqual([0, 1]);
  });
});

describe('priority', () => {
  const start = (vibrator, text) =>
    vibrator.startVibration(text.includes('loop') ? preset({ count: 2 }) : timed(), {
      usage: text.split(' ')[0],
    });
  it.each([
    ['alarm', 'unknown loop', 'ok'],
    ['touch loop', 'touch loop', 'ok'],
    ['alarm', 'alarm', 'async 14600101'],
    ['unknown loop', 'alarm', 'async 14600101'],
    ['touch', 'unknown', 'async 14600101'],
    ['unknown', 'unknown', 'ok'],
    ['ring', 'touch', 'ok'],
  ])('%s, then %s: %s', async (current, next, expected) => {
    const { vibrator, clock } = await simulatedApi();
    await start(vibrator, current);
    expect(await outcomeOf(() => start(vibrator, next))).toBe(expected);
    await clock.advance(5000);
    expect(await outcomeOf(() => start(vibrator, 'unknown'))).toBe('ok');
  });

  it('does not resume a replaced effect', async () => {
    const { vibrator, clock, pad } = await simulatedApi();
    await vibrator.startVibration(timed(5000), TOUCH);
    await clock.advance(100);
    await vibrator.startVibration(timed(50), TOUCH);
    await clock.advance(100);
    expect(pad.isOn).toBe(false);
  });
});

describe('stopping', () => {
  const pattern = { type: 'pattern', pattern: { time: 0, events: [{ eventType: 0, time: 0 }] } };
  it.each([
    ['time', timed(), false],
    ['time', preset(), true],
    ['time', pattern, true],
    ['preset', preset({ count: 9 }), false],
    ['preset', timed(), true],
    ['preset', pattern, true],
    [undefined, pattern, false],
  ])('in mode %s succeeds in call order, and %j goes on: %s', async (mode, effect, goesOn) => {
    const { vibrator, clock, pad } = await simulatedApi();
    await Promise.all([vibrator.startVibration(effect, { usage: 'alarm' }), vibrator.stopVibration(mode)]);
    await clock.advance(200);
    expect(pad.isOn).toBe(goesOn);
  });
});

describe('state changes', () => {
  it('reach each listener once, after the list has changed', async () => {
    const { vibrator, clock, pad, link } = await simulatedApi();
    const now = vi.spyOn(Date, 'now').mockReturnValue(1234);
    onTestFinished(() => now.mockRestore());
    const heard = [];
    const listener = (event) =>
      heard.push({ ...event, listed: vibrator.getVibratorInfoSync({ deviceId: 2 }).length });
    vibrator.on('vibratorStateChange', listener);
    vibrator.on('vibratorStateChange', listener);
    vibrator.on('other', () => heard.push('other'));
    for (pad.isPlugged of [false, true]) await clock.advance(250);
    const event = { timestamp: 1234, deviceId: 2, vibratorCount: 2 };
    expect(heard).toEqual([
      { ...event, isVibratorOnline: false, listed: 0 },
      { ...event, isVibratorOnline: true, listed: 2 },
    ]);
    expect(link.isHeld).toBe(true);
    vibrator.off('vibratorStateChange');
    pad.isPlugged = false;
    await clock.advance(250);
    expect([heard.length, link.isHeld]).toEqual([2, false]);
  });
});

describe('a phone without HD', () => {
  const spans = (...events) =>
    withoutHd({ events }).events.map(({ startMs, durationMs, intensity, curve }) => [
      startMs,
      durationMs,
      intensity,
      ...(curve ? ['curve'] : []),
    ]);
  it.each([
    [
      'lengthens short events',
      [hum(0, 5, 10, 0), tap(100, 20, 0)],
      [
        [0, 15, 10],
        [100, 48, 20],
      ],
    ],
    [
      'appends after a transient',
      [tap(0, 10, 0), hum(10, 50, 20, 0)],
      [
        [0, 48, 10],
        [10, 50, 20],
      ],
    ],
    [
      'leaves 20 ms before the next event',
      [hum(0, 100, 10, 0), hum(105, 15, 20, 0), tap(122, 30, 0)],
      [
        [0, 85, 10],
        [105, 0, 20],
        [122, 48, 30],
      ],
    ],
    ['merges what starts inside a continuous event', [hum(0, 100, 10, 0), tap(90, 99, 0)], [[0, 138, 10]]],
    [
      'drops curves',
      [
        shape(0, 70, 0, [
          [0, 0],
          [100, 0.1],
        ]),
      ],
      [[0, 100, 70]],
    ],
  ])('%s', (_, events, expected) => expect(spans(...events)).toEqual(expected));

  it('flattens patterns, and says that it has no HD', async () => {
    const { vibrator, settings, clock, pad } = await simulatedApi();
    settings.withoutHd = true;
    await vibrator.startVibration(
      { type: 'pattern', pattern: new vibrator.VibratorPatternBuilder().addTransientEvent(0).build() },
      TOUCH,
    );
    await clock.advance(100);
    expect([pad.reports[1].timeMs, vibrator.isHdHapticSupported()]).toEqual([48, false]);
  });
});

describe('any sequence of starts, stops, plugs and unplugs', () => {
  const address = { deviceId: fc.constantFrom(-1, 2, 3), id: fc.constantFrom(0, 1, 2) };
  const action = fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({
        kind: fc.constant('start'),
        usage: fc.constantFrom(...USAGES),
        count: fc.constantFrom(1, 3),
        ...address,
      }),
    },
    fc.record({ kind: fc.constant('stop'), ...address }),
    fc.record({ kind: fc.constant('flip'), pad: fc.nat(1) }),
    { weight: 2, arbitrary: fc.record({ kind: fc.constant('wait'), durationMs: fc.nat(250) }) },
  );

  it('never mixes two effects on a vibrator, settles each call once, and ends with all motors off', () =>
    fc.assert(
      fc.asyncProperty(fc.array(action, { maxLength: 30, size: 'max' }), async (actions) => {
        const { vibrator, clock, pads, link } = await twoPads();
        const settled = [];
        for (const step of actions) {
          if (step.kind === 'wait') await clock.advance(step.durationMs);
          else if (step.kind === 'flip') {
            // A pad that loses its link loses its motors' state too.
            Object.assign(pads[step.pad], { isPlugged: !pads[step.pad].isPlugged, reports: [] });
          } else {
            const index = settled.push(0) - 1;
            const count = () => void settled[index]++;
            if (step.kind === 'stop')
              vibrator.stopVibration({ deviceId: step.deviceId, vibratorId: step.id }).then(count, count);
            else
              vibrator.startVibration(
                preset({ effectId: 'haptic.notice.fail', intensity: 40, count: step.count }),
                step,
                count,
              );
          }
          // One effect alone never passes 40 %, so anything more would be a mix.
          expect(
            pads
              .flatMap((pad) => pad.reports.flatMap(({ amplitudes }) => amplitudes))
              .filter((level) => level > 0.4),
          ).toEqual([]);
        }
        await clock.advance(1500);
        expect([settled.filter((count) => count !== 1), moving(pads), link.isHeld]).toEqual([[], [], false]);
      }),
      seeded(),
    ));
});
