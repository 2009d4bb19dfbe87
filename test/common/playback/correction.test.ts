import { describe, expect, it } from 'vitest';
import { actuatorPair, HEAVY_AND_LIGHT, NO_TUNING } from '../../../common/device';
import { Signal } from '../../../common/effect/signal';
import { mergedMeasurement } from '../../../common/measurement';
import { modelsOf } from '../../../common/playback/motor-model';
import { stepsOf, writtenLevels } from '../../../common/playback/pacing';
import { Passes } from '../../../common/playback/program';

const profile = { motors: HEAVY_AND_LIGHT, gapMs: 10, resendMs: 1000 };
const response = [0.2, 0.4, 0.6, 0.8, 1].map((level) => ({ level, strength: level ** 2 }));
const figures = {
  moved: true,
  startThreshold: 0.2,
  timeConstantMs: 40,
  fallTimeConstantMs: 40,
  idleLevel: 0,
  response,
};
const measurement = { motors: [1, 2].map((vibratorId) => ({ vibratorId, ...figures })) };
const measured = { ...NO_TUNING, measurement };
const hum = (intensity) => ({
  type: 'continuous',
  startMs: 0,
  durationMs: 400,
  intensity,
  frequency: 0,
  side: 'both',
});

/** What the heavy motor is sent. */
function written(event, tuning) {
  const signal = new Signal({ events: [event] });
  const passes = new Passes(signal.lengthMs, {});
  const voice = {
    signal,
    passes,
    startMs: 0,
    gain: 1,
    motors: [0, 1],
    models: modelsOf({ profile }, tuning),
  };
  return [...stepsOf([voice], profile)].map((step) => ({
    timeMs: step.timeMs,
    level: writtenLevels(step)[0].amplitude,
  }));
}

const heldLevel = (steps) => steps.findLast(({ level }) => level > 0).level;
const stopMs = (steps) => steps.find(({ level }) => level === 0).timeMs;

describe('correction', () => {
  it('changes nothing without a measurement or a choice, or when it is switched off', () => {
    for (const tuning of [NO_TUNING, { ...measured, isCorrected: false }])
      expect(written(hum(40), tuning)).toEqual([
        { timeMs: 0, level: 0.4 },
        { timeMs: 400, level: 0 },
        { timeMs: 410.5, level: 0 },
      ]);
  });

  it('kicks from rest, holds the level that gives the strength, and releases early', () => {
    const steps = written(hum(36), measured);
    expect(steps[0]).toEqual({ timeMs: 0, level: 1 });
    expect(heldLevel(steps)).toBeCloseTo(0.6, 2);
    expect(stopMs(steps)).toSatisfy((timeMs) => timeMs > 370 && timeMs < 395);
    expect(steps.slice(-2).map(({ level }) => level)).toEqual([0, 0]);
  });

  it('keeps a tap of half the intensity at about half the strength', () => {
    const peakOf = (intensity) => {
      const steps = written(
        { type: 'transient', startMs: 0, intensity, frequency: 0, side: 'both' },
        measured,
      );
      let speed = 0;
      const speeds = steps.slice(1).map(({ timeMs }, index) => {
        const { level, timeMs: fromMs } = steps[index];
        speed = level + (speed - level) * Math.exp((fromMs - timeMs) / 40);
        return speed;
      });
      return Math.max(...speeds) ** 2;
    };
    expect(peakOf(100)).toBeGreaterThan(0.4);
    expect(peakOf(50) / peakOf(100)).toSatisfy((ratio) => ratio > 0.4 && ratio < 0.65);
  });

  it('lifts a weak level over the threshold', () => {
    expect(heldLevel(written(hum(3), measured))).toBeGreaterThan(0.2);
  });

  it('has mild defaults by choice, for eccentric motors only', () => {
    const chosen = { ...NO_TUNING, isCorrected: true };
    expect(heldLevel(written(hum(10), chosen))).toSatisfy((level) => level > 0.2 && level < 0.35);
    expect(modelsOf({ profile: { motors: actuatorPair() } }, chosen)).toEqual([undefined, undefined]);
  });

  it('keeps the figures of a motor of which a later measurement could tell nothing', () => {
    const later = {
      motors: [
        { vibratorId: 1, moved: null },
        { vibratorId: 2, moved: false },
      ],
    };
    expect(mergedMeasurement(measurement, later).motors).toEqual([measurement.motors[0], later.motors[1]]);
  });
});
