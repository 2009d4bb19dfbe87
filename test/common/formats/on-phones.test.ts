import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { transform } from 'sucrase';
import { describe, expect, it } from 'vitest';
import { effectLengthMs, onSide } from '../../../common/effect/effect';
import { isLossless } from '../../../common/effect/loss';
import { rasteriseMono } from '../../../common/effect/raster';
import { exportEffect } from '../../../common/formats/export-effect';
import { VibratorPatternBuilder } from '../../../main/engine/api/pattern-builder';
import { BUILT_IN_PRESETS } from '../../../main/library/built-in';
import { hum, shape, tap, times } from '../../../resources/presets/notation';
import { anyEffect, seeded } from '../../support/arbitraries';
import { corpusEffects } from '../../support/fidelity';
import { crossings, parcelSize, slicesOf, tapsOnIphone } from '../../support/judges';
import { read } from '../../support/ohos';
import { hasShared } from '../../support/shared';

function exported(events, target, rest = {}) {
  const done = exportEffect({ events, ...rest }, target, 'x');
  const text = new TextDecoder().decode(done.bytes);
  return { ...done, text, json: text.startsWith('{') ? JSON.parse(text) : undefined };
}

function longestSilenceMs(effect, lengthMs) {
  let longestMs = 0;
  let silentMs = 0;
  for (const intensity of rasteriseMono(effect.events, lengthMs).intensity) {
    silentMs = intensity > 0 ? 0 : silentMs + 1;
    longestMs = Math.max(longestMs, silentMs);
  }
  return longestMs;
}

const bedUnderTaps = [hum(0, 4000, 30, 20), ...times(16, (index) => tap(50 + index * 50, 60, 50))];
const realEffects = () => [
  ...BUILT_IN_PRESETS.map(({ effect }) => effect),
  ...(hasShared ? corpusEffects() : []),
];

describe.each(['ohos', 'he'])('%s on a phone with HD', (target) => {
  it('plays a hum under 16 taps to its end', () => {
    const { json, loss } = exported(bedUnderTaps, target);
    expect(crossings(json)).toEqual([]);
    expect(loss).toMatchObject({ maxLastingStrengthError: 0, cutMs: 0, eventsDropped: 0 });
  });

  it('says that splitting changes it on a phone without HD', () => {
    const { loss } = exported(bedUnderTaps, target);
    expect([loss.changedWithoutHdMs > 0, isLossless(loss)]).toEqual([true, false]);
  });

  it('keeps a tap and its tail in one slice', () => {
    const events = [
      tap(0, 50, 50),
      ...times(30, (index) => [tap(200 + index * 200, 90, 50), hum(200 + index * 200, 100, 10, 20)]),
    ];
    const { json, loss } = exported(events, target);
    expect([crossings(json), loss.maxLastingStrengthError]).toEqual([[], 0]);
  });

  it('has no continuous event across a border, and no tap that never plays', () => {
    const isFault = ({ Type, playedMs }) => Type === 'continuous' || playedMs <= 0;
    const faultsOf = ({ events }) => crossings(exported(events, target).json).filter(isFault);
    const crowded = fc.oneof(
      anyEffect({ maxEvents: 90, maxPoints: 16 }),
      anyEffect({ maxEvents: 60, maxStartMs: 6, maxDurationMs: 9 }),
    );
    fc.assert(
      fc.property(crowded, (effect) => {
        expect(faultsOf(effect)).toEqual([]);
      }),
      seeded(),
    );
    expect(realEffects().flatMap(faultsOf)).toEqual([]);
  });

  it.each([
    ['a description that is cut', `a${'👩‍👩‍👧'.repeat(30_000)}`],
    ['half an emoji', 'a\ud83d'],
  ])('takes the file with %s', (_, description) => {
    const { bytes, text } = exported([tap(0, 50, 50)], target, { description });
    expect(text).not.toMatch(/\\ud/);
    expect(read(bytes)).toMatchObject({
      deviceValid: true,
      effect: { description: expect.stringMatching(/^a(\ufffd|(👩‍👩‍👧)+)$/u) },
    });
  });
});

describe('OpenHarmony JSON', () => {
  it('keeps left and right in the file, and says that a phone merges them', () => {
    const { bytes, loss } = exported([tap(0, 50, 50, 'left'), tap(99, 50, 50, 'right')], 'ohos');
    expect(read(bytes).effect.events.map(({ side }) => side)).toEqual(['left', 'right']);
    expect(loss).toMatchObject({ sidesMerged: true, notes: [expect.stringContaining('every motor')] });
  });

  it('gives a phone each event once, whatever its side', () => {
    const events = [
      tap(0, 50, 50),
      tap(99, 50, 50, 'left'),
      tap(200, 50, 50, 'right'),
      tap(300, 9, 9, 'left'),
      tap(300, 9, 9, 'right'),
    ];
    expect(
      slicesOf(exported(events, 'ohos').json)
        .flat()
        .map(({ time }) => time),
    ).toEqual([0, 99, 200, 300]);
  });
});

describe('HE', () => {
  it('starts a motor for a one-sided effect, and keeps the sides of any other', () => {
    const indexesOf = (events) =>
      slicesOf(exported(events, 'he').json)
        .flat()
        .map(({ Index }) => Index);
    const sided = [tap(0, 80, 50, 'left'), tap(99, 80, 50, 'right')];
    expect([indexesOf(sided), indexesOf([...sided, tap(200, 80, 50)])]).toEqual([
      [0, 0],
      [1, 2, 0],
    ]);
    expect(exported(sided, 'he').loss.sidesMerged).toBe(true);
  });

  it('keeps neighbours apart on a phone without HD', () => {
    const { resultWithoutHd, loss } = exported([hum(0, 200, 100, 50), hum(200, 800, 10, 50)], 'he');
    expect(
      resultWithoutHd.events.map(({ startMs, durationMs, intensity }) => [startMs, durationMs, intensity]),
    ).toEqual([
      [0, 180, 100],
      [200, 800, 10],
    ]);
    expect(loss.changedWithoutHdMs).toBe(0);
  });

  it('fits the parcel, and a file that does not is refused', () => {
    const { json } = exported(
      times(3000, (index) => hum(index * 200, 50, 60, 50)),
      'he',
    );
    expect(parcelSize(json)).toBeLessThanOrEqual(204_800);
    expect(parcelSize(json)).toBeGreaterThan(180_000);
    const last = json.PatternList.at(-2);
    json.PatternList.push(...times(10, (index) => ({ ...last, AbsoluteTime: 700_000 + index * 90_000 })));
    expect(read(json)).toMatchObject({
      deviceValid: false,
      problems: [{ message: expect.stringContaining('204,800') }],
    });
  });
});

describe('a tap in an AHAP', () => {
  function misplayedTaps(effect) {
    const { events } = onSide(effect, 'both');
    const taps = events
      .filter(({ type }) => type === 'transient')
      .sort((first, second) => first.startMs - second.startMs);
    const { json } = exported(events, 'ahap');
    const atStart = tapsOnIphone(json);
    const later = tapsOnIphone(json, 8);
    const isRight = ({ intensity, frequency }, index) =>
      intensity === 0 ||
      (Math.abs(atStart[index].intensity - intensity) < 0.6 &&
        Math.abs(atStart[index].frequency - frequency) < 0.6 &&
        later[index].intensity >= 0.89 * intensity);
    return taps.filter((each, index) => !isRight(each, index));
  }

  it('keeps its strength and sharpness under any curve', () => {
    fc.assert(
      fc.property(anyEffect({ maxStartMs: 500 }), (effect) => {
        expect(misplayedTaps(effect)).toEqual([]);
      }),
      seeded(),
    );
    expect(realEffects().flatMap(misplayedTaps)).toEqual([]);
  });

  it('leaves the curve under it as it was', () => {
    const fadeIn = shape(0, 100, 20, [
      [0, 0],
      [30, 0.9, 60],
      [300, 0.1],
      [900, 1],
    ]);
    const { loss, json } = exported([fadeIn, tap(0, 100, 90), tap(300, 60, 5)], 'ahap');
    expect(tapsOnIphone(json).map(({ intensity }) => intensity)).toEqual([100, 60]);
    expect(loss.maxStrengthError).toBeLessThan(1.6);
  });

  it('is read with the sharpness control applied', () => {
    const Event = {
      Time: 0.1,
      EventType: 'HapticTransient',
      EventParameters: [{ ParameterID: 'HapticSharpness', ParameterValue: 0.9 }],
    };
    const Parameter = { ParameterID: 'HapticSharpnessControl', Time: 0, ParameterValue: -0.5 };
    expect(read({ Pattern: [{ Event }, { Parameter }] }).effect.events).toMatchObject([{ frequency: 40 }]);
  });
});

it.each(['ahap', 'haptic'])('counts the taps that %s makes one', (target) => {
  expect(exported([tap(5, 50, 50, 'left'), tap(5, 70, 50, 'right')], target).loss.eventsDropped).toBe(1);
});

it('says that a .haptic file has no date of creation', () => {
  const { loss } = exported([tap(0, 50, 50)], 'haptic', { created: '2026-01-02' });
  expect([isLossless(loss), loss.notes]).toEqual([false, ['The date of creation is not kept.']]);
});

it('gives ArkTS of more than 16 events as calls that a phone takes, each at its time', () => {
  const calls = [];
  let nowMs = 0;
  const { text, loss } = exported(
    [...bedUnderTaps, ...times(30, (index) => tap(5000 + index * 70, 50, 50, 'left'))],
    'arkts',
  );
  const startVibration = ({ pattern }) =>
    Promise.resolve(calls.push(pattern.events.map((event) => ({ ...event, time: event.time + nowMs }))));
  runInNewContext(transform(text.replace(/^import .*/gm, ''), { transforms: ['typescript'] }).code, {
    vibrator: { VibratorPatternBuilder, startVibration },
    setTimeout(run, delayMs) {
      nowMs = delayMs;
      run();
    },
  });
  expect(calls.filter((events) => events.length > 16 || events.every(({ index }) => index !== 0))).toEqual(
    [],
  );
  expect(
    calls
      .flat()
      .filter(({ eventType }) => eventType === 1)
      .map(({ time }) => time),
  ).toEqual([...times(16, (index) => 50 + index * 50), ...times(30, (index) => 5000 + index * 70)]);
  expect(loss.cutMs).toBe(0);
});

it.each([
  ['17 taps', times(17, (index) => tap(index * 100, 80, 50))],
  ['an hour of taps', times(7200, (index) => tap(index * 500, 80, 50))],
])('cuts nothing of %s from an Android envelope', (_, events) => {
  expect(exported(events, 'android-envelope').loss).toMatchObject({ cutMs: 0, eventsDropped: 0 });
});

describe('an effect that is too long', () => {
  const wobble = (startMs, intensity) =>
    shape(
      startMs,
      intensity,
      40,
      times(16, (index) => [[index * 20, 0.4 + ((index * 7 + startMs) % 6) / 10]]),
    );

  it.each([
    [
      'taps, weaker in its first half',
      'ohos',
      times(512, (index) => tap(index * 250, index < 256 ? 20 : 90, 50)),
      500,
    ],
    ['pulses', 'ohos', times(1000, (index) => hum(index * 250, 60, index < 500 ? 9 : 90, 50)), 2000],
    [
      'curves, and then taps',
      'ohos',
      [
        ...times(600, (index) => wobble(index * 300, 90)),
        ...times(100, (index) => tap(180_000 + index * 200, 50, 50)),
      ],
      1000,
    ],
    [
      'curves, quiet at first',
      'he',
      times(4000, (index) => wobble(index * 300, index < 2000 ? 10 : 100)),
      10,
    ],
    ['taps', 'web', times(300, (index) => tap(index * 60, 80, 50)), 500],
  ])('of %s is thinned evenly for %s', (_, target, events, mostMs) => {
    const { result } = exported(events, target);
    expect(longestSilenceMs(result, effectLengthMs({ events }))).toBeLessThanOrEqual(mostMs);
  });

  it('keeps its pulses apart on the web, and says how many are left', () => {
    const { result, loss } = exported(
      times(60, (index) => hum(index * 100, 30, 80, 50)),
      'web',
    );
    expect(result.events.map(({ durationMs }) => durationMs)).toEqual(times(50, () => 30));
    expect(loss).toMatchObject({
      eventsDropped: 10,
      notes: expect.arrayContaining([expect.stringContaining('50 of the 60 pulses')]),
    });
  });
});
