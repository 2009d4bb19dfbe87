import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { actuatorPair, HEAVY_AND_LIGHT } from '../../../common/device';
import { Signal } from '../../../common/effect/signal';
import { isSilent } from '../../../common/playback/levels';
import { stepsOf } from '../../../common/playback/pacing';
import { Passes } from '../../../common/playback/program';
import { hum, shape, tap } from '../../../resources/presets/notation';
import { anyEffect, seeded } from '../../support/arbitraries';

const FAST = { motors: HEAVY_AND_LIGHT, gapMs: 10, resendMs: 1000 };
const SLOW = { motors: actuatorPair([40, 300]), gapMs: 50, resendMs: 1000 };

function pace(events, profile, options = {}, motors = [0, 1]) {
  const signal = new Signal({ events });
  return [
    ...stepsOf(
      [{ signal, passes: new Passes(signal.lengthMs, options), startMs: 0, gain: 1, motors }],
      profile,
    ),
  ];
}
const percents = (step) => step.levels.map(({ amplitude }) => Math.round(amplitude * 100));
const onsets = (steps) => steps.filter((step) => step.transients.length > 0).map((step) => step.timeMs);

describe('pacing', () => {
  it.each([
    [0, [100, 0]],
    [36, [80, 60]],
    [100, [0, 100]],
  ])('crossfades frequency %i to heavy and light as %j', (frequency, expected) => {
    expect(percents(pace([hum(0, 100, 100, frequency)], FAST)[0])).toEqual(expected);
  });

  it('drives only its own motor, in full, for a one-sided event', () => {
    expect(percents(pace([hum(0, 100, 60, 100, 'left')], FAST)[0])).toEqual([60, 0]);
  });

  it('does not crossfade away an effect that has one motor to itself', () => {
    expect(percents(pace([hum(0, 100, 60, 100)], FAST, {}, [0])[0])).toEqual([60, 0]);
  });

  it('places reports at the onsets, also in the middle of a slope', () => {
    const slope = shape(0, 40, 50, [
      [0, 0],
      [500, 1],
    ]);
    expect(onsets(pace([slope, tap(103, 60, 50), tap(217, 60, 50), tap(331, 60, 50)], FAST))).toEqual([
      103, 217, 331,
    ]);
  });

  it('ends with the stop twice, and resends a steady level in time', () => {
    const steps = pace([hum(0, 2500, 100, 0)], FAST);
    expect(steps.map((step) => [step.timeMs, percents(step)[0]])).toEqual([
      [0, 100],
      [900, 100],
      [1800, 100],
      [2500, 0],
      [2510.5, 0],
    ]);
  });

  it('carries a short peak between two reports in the nearer one', () => {
    const ramp = shape(0, 20, 50, [
      [0, 0.5],
      [400, 1],
    ]);
    const steps = pace(
      [
        ramp,
        shape(0, 80, 50, [
          [0, 0],
          [60, 0],
          [63, 1],
          [66, 0],
          [400, 0],
        ]),
      ],
      SLOW,
    );
    expect(steps.filter((step) => percents(step)[0] > 80).map((step) => step.timeMs)).toEqual([50.5]);
  });

  it('counts the transients that a slow pad cannot keep apart', () => {
    const events = [tap(0, 50, 100), tap(22, 90, 100), tap(500, 50, 100)];
    const steps = pace(events, SLOW);
    expect(percents(steps[0])).toEqual([90, 90]);
    expect(steps.flatMap((step) => step.merged).map((cue) => cue.startMs)).toEqual([22]);
  });

  it('starts repeats at 0, L, 2L+10 and 3L+20', () => {
    expect(onsets(pace([tap(0, 100, 100), hum(0, 200, 0, 0)], FAST, { count: 4 }))).toEqual([
      0, 200, 410, 620,
    ]);
  });

  it('keeps the gap, carries each transient once and near its time, and ends off, for any effect', () => {
    fc.assert(
      fc.property(anyEffect({ maxEvents: 25 }), fc.constantFrom(FAST, SLOW), ({ events }, profile) => {
        const steps = pace(events, profile);
        steps
          .slice(1)
          .forEach((step, index) =>
            expect(step.timeMs - steps[index].timeMs).toBeGreaterThanOrEqual(profile.gapMs),
          );
        const carried = steps.flatMap((step) => step.transients.map((cue) => ({ cue, step })));
        const audible = events.filter((event) => event.type === 'transient' && event.intensity > 0);
        expect(carried).toHaveLength(audible.length);
        for (const { cue, step } of carried) {
          expect(isSilent(step.levels)).toBe(false);
          expect(Math.abs(step.timeMs - cue.startMs)).toBeLessThanOrEqual(profile.gapMs);
        }
        expect(steps.slice(-2).every((step) => isSilent(step.levels))).toBe(true);
      }),
      seeded(300),
    );
  });
});
