import { closeSync, openSync, readSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratchFile } from '../../support/files';
import { continuous, ohosFile, transient } from '../../support/ohos';
import { outcomeOf, preset, simulatedApi, timed, TOUCH } from '../../support/simulated-api';

const VALID = JSON.stringify(ohosFile(continuous(0, 100)));
const EVENT = { eventType: 0, time: 0, duration: 100, intensity: 100, frequency: 0, index: 0 };
const pattern = (...events) => ({ type: 'pattern', pattern: { time: 0, events } });

function fileOf(content, range = {}) {
  const fd = openSync(scratchFile('effect.json', content));
  onTestFinished(() => closeSync(fd));
  return { type: 'file', hapticFd: { fd, ...range } };
}

describe('startVibration', () => {
  it.each([
    ['throws 401', []],
    ['throws 401', [timed()]],
    ['throws 401', [null, TOUCH]],
    ['throws 401', [timed(), 'touch']],
    ['throws 401', [timed(), {}]],
    ['throws 401', [timed(), { usage: 'Alarm' }]],
    ...[
      {},
      { type: 'TIME', duration: 1 },
      { type: 'time' },
      ...['5', 0, 0.9, NaN, 1_800_001].map(timed),
      ...[{ effectId: undefined }, { effectId: '' }, { effectId: 5 }, { count: 0 }, { count: 1001 }].map(
        preset,
      ),
      ...[undefined, {}, { fd: '3' }, { fd: -1 }, { fd: 987_654 }].map((hapticFd) => ({
        type: 'file',
        hapticFd,
      })),
      { type: 'pattern' },
      { type: 'pattern', pattern: { events: [EVENT] } },
      { type: 'pattern', pattern: { time: 0 } },
      pattern(),
      pattern(...Array(129).fill(EVENT)),
      pattern(null),
      pattern({ ...EVENT, time: undefined }),
      pattern({ ...EVENT, eventType: undefined }),
      pattern({ ...EVENT, duration: 5001 }),
      pattern({ ...EVENT, points: [{ time: 0 }] }),
    ].map((effect) => ['throws 401', [effect, TOUCH]]),
    ['async 401', [preset({ intensity: 0 }), TOUCH]],
    ['async 401', [preset({ intensity: 101, effectId: 'none' }), TOUCH]],
    ['async 14600101', [preset({ effectId: 'none' }), TOUCH]],
    ['async 14600101', [pattern({ ...EVENT, eventType: 2 }), TOUCH]],
    ...[timed(), preset(), pattern(EVENT)].map((effect) => [
      'async 14600101',
      [effect, { ...TOUCH, deviceId: 9 }],
    ]),
    ['ok', [timed(1_800_000.9), TOUCH]],
    ['ok', [preset({ count: '3', intensity: null }), { ...TOUCH, id: 'x', deviceId: null }]],
    ['ok', [timed(), TOUCH, 'not a function']],
  ])('%s for %j', async (expected, args) => {
    const { vibrator } = await simulatedApi();
    expect(await outcomeOf(() => vibrator.startVibration(...args))).toBe(expected);
  });

  it.each([
    ['throws 401', 'a negative offset', VALID, { offset: -1 }],
    ['throws 401', 'an offset past the end', VALID, { offset: VALID.length + 1 }],
    ['throws 401', 'an offset at the end', VALID, { offset: VALID.length }],
    ['throws 401', 'length 0', VALID, { length: 0 }],
    ['throws 401', 'an empty file', '', {}],
    ['async 14600101', 'a length past the end', VALID, { length: VALID.length + 1 }],
    ['async 14600101', 'text that is not JSON', 'buzz', {}],
    ['async 14600101', 'a broken rule', ohosFile(continuous(0, 6000)), {}],
    ['async 14600101', 'a comment, which the lab itself opens', `/**/${VALID}`, {}],
    ['async 14600101', 'too many bytes', VALID.padEnd(65_537), {}],
    [
      'ok',
      'a range inside a larger file',
      `junk${VALID}`.padEnd(70_000),
      { offset: 4, length: VALID.length },
    ],
    ['ok', 'a range that is not numbers', VALID, { offset: '4', length: null }],
    [
      'ok',
      'HE',
      { Metadata: { Version: 1 }, Pattern: [{ Event: { ...transient(0), RelativeTime: 0 } }] },
      {},
    ],
  ])('%s for a file with %s', async (expected, _, content, range) => {
    const { vibrator } = await simulatedApi();
    expect(await outcomeOf(() => vibrator.startVibration(fileOf(content, range), TOUCH))).toBe(expected);
  });

  it('gives 801 for a valid file on a device that does not exist', async () => {
    const { vibrator } = await simulatedApi();
    await expect(vibrator.startVibration(fileOf(VALID), { ...TOUCH, deviceId: 9 })).rejects.toMatchObject({
      code: 801,
      message: 'Capability not supported.',
    });
  });

  it("names the file's first problem beside the standard message", async () => {
    const { vibrator } = await simulatedApi();
    await expect(vibrator.startVibration(fileOf(ohosFile(continuous(0, 6000))), TOUCH)).rejects.toMatchObject(
      {
        message: 'Device operation failed.',
        detail: expect.stringMatching(/^Channels\[0\].Pattern\[0\].Event.Duration \(line 16/),
      },
    );
  });

  it('reads the file inside the call, wherever the descriptor stands', async () => {
    const { vibrator, clock, pad } = await simulatedApi();
    const fd = openSync(scratchFile('effect.json', VALID));
    readSync(fd, Buffer.alloc(10));
    const started = vibrator.startVibration({ type: 'file', hapticFd: { fd } }, TOUCH);
    closeSync(fd);
    await started;
    await clock.advance(1);
    expect(pad.isOn).toBe(true);
  });

  it('plays, with a warning, patterns that lack optional fields or have over 16 events', async () => {
    const { vibrator, warnings, clock, pad } = await simulatedApi();
    await vibrator.startVibration(pattern(...Array(17).fill({ eventType: 0, time: 0 })), TOUCH);
    await clock.advance(1100);
    expect(pad.reports.find(({ amplitudes }) => amplitudes[0] === 0).timeMs).toBe(1000);
    expect(warnings).toEqual([
      expect.stringContaining('events[0].duration is missing'),
      expect.stringContaining('more than 16'),
    ]);
  });

  it('calls back after the call, and never when it throws', async () => {
    const { vibrator, clock } = await simulatedApi();
    const callback = vi.fn();
    expect(() => vibrator.startVibration(timed(0), TOUCH, callback)).toThrow('The parameter invalid.');
    expect(vibrator.startVibration(timed(), TOUCH, callback)).toBeUndefined();
    vibrator.startVibration(preset({ effectId: 'none' }), TOUCH, callback);
    vibrator.isSupportEffect('haptic.effect.soft', callback);
    expect(callback).not.toHaveBeenCalled();
    await clock.advance(0);
    expect(callback.mock.calls).toEqual([
      [undefined, undefined],
      [expect.objectContaining({ code: 14600101 })],
      [undefined, true],
    ]);
  });
});

describe('the other calls', () => {
  it.each([
    ['stopVibration', [''], 'throws 401'],
    ['stopVibration', ['file'], 'throws 401'],
    ...[undefined, null, 123, {}].map((param) => ['stopVibration', [param], 'ok']),
    ['stopVibration', [{ deviceId: 9 }], 'async 14600101'],
    ['stopVibration', [{ deviceId: 2, vibratorId: 9 }], 'async 14600101'],
    ['stop', ['time'], 'ok'],
    ['isSupportEffect', [], 'throws 401'],
    ['isSupportEffectSync', [5], 'throws 401'],
    ['on', [5, () => {}], 'throws 401'],
    ['on', ['vibratorStateChange'], 'throws 401'],
    ['on', ['other', () => {}], 'ok'],
    ['off', [], 'throws 401'],
    ['off', ['vibratorStateChange', () => {}], 'ok'],
    ...[0, 1_800_001, '', 'none'].map((value) => ['vibrate', [value], 'async 401']),
    ...[50, 'haptic.clock.timer'].map((value) => ['vibrate', [value], 'ok']),
  ])('%s(%j): %s', async (name, args, expected) => {
    const { vibrator } = await simulatedApi();
    expect(await outcomeOf(() => vibrator[name](...args))).toBe(expected);
  });

  it('answer queries without an error', async () => {
    const { vibrator } = await simulatedApi({ hasPermission: false });
    const ids = [...Object.values(vibrator.HapticFeedback), vibrator.EffectId.EFFECT_CLOCK_TIMER];
    expect(ids.map((id) => vibrator.isSupportEffectSync(id))).toEqual(Array(7).fill(true));
    expect(await vibrator.isSupportEffect('none')).toBe(false);
    expect(vibrator.getEffectInfoSync(5)).toBeUndefined();
    expect(
      [[ids[0]], ['none'], [ids[0], { deviceId: 9 }]].map(
        (args) => vibrator.getEffectInfoSync(...args).isEffectSupported,
      ),
    ).toEqual([true, false, false]);
    expect([vibrator.isHdHapticSupported(), vibrator.stop]).toEqual([true, vibrator.stopVibration]);
  });

  it('refuse starts and stops without the permission', async () => {
    const { vibrator } = await simulatedApi({ hasPermission: false });
    const calls = [
      () => vibrator.startVibration(timed(), TOUCH),
      () => vibrator.vibrate(5),
      vibrator.stopVibration,
      vibrator.stopVibrationSync,
    ];
    expect(await Promise.all(calls.map(outcomeOf))).toEqual([
      'async 201',
      'async 201',
      'async 201',
      'throws 201',
    ]);
    expect(vibrator.stopVibrationSync).toThrow('Permission denied.');
  });

  it('keep the first 64 bytes of a string', async () => {
    const { vibrator } = await simulatedApi();
    await expect(vibrator.startVibration(preset({ effectId: 'é'.repeat(40) }), TOUCH)).rejects.toMatchObject({
      detail: `there is no preset "${'é'.repeat(32)}"`,
    });
  });
});
