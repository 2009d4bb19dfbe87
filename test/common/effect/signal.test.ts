import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outlineOf, peaksOf } from '../../../common/effect/outline';
import { mixAt, Signal } from '../../../common/effect/signal';
import { hum, shape, tap } from '../../../resources/presets/notation';
import { anyEffect, seeded } from '../../support/arbitraries';

const signalOf = (...events) => new Signal({ events });

describe('Signal', () => {
  it.each([
    [0, 40],
    [50, 30],
    [100, 20],
  ])('gives a transient of frequency %i a pulse of %i ms in a 48 ms slot', (frequency, pulseMs) => {
    const signal = signalOf(tap(10, 80, frequency));
    expect([9, 10, 9 + pulseMs, 10 + pulseMs].map((timeMs) => signal.at(timeMs).left.intensity)).toEqual([
      0, 80, 80, 0,
    ]);
    expect(signal.lengthMs).toBe(58);
  });

  it('follows a curve linearly, holds its ends and clamps the frequency', () => {
    const signal = signalOf({
      ...shape(0, 50, 80, [
        [20, 0.2, -40],
        [60, 1, 40],
      ]),
      durationMs: 100,
    });
    expect(signal.at(0).left).toEqual({ intensity: 10, frequency: 40 });
    expect(signal.at(40).left.intensity).toBeCloseTo(30);
    expect(signal.at(90).left).toEqual({ intensity: 50, frequency: 100 });
  });

  it('adds overlaps up to 100, and weights their frequency by intensity', () => {
    const { left, right } = signalOf(hum(0, 100, 90, 0), hum(0, 100, 30, 100, 'left')).at(50);
    expect(left).toEqual({ intensity: 100, frequency: 25 });
    expect(right).toEqual({ intensity: 90, frequency: 0 });
  });

  it('reads through its index what a look at every event gives', () => {
    fc.assert(
      fc.property(anyEffect({ maxEvents: 40 }), fc.integer({ min: 0, max: 2600 }), (effect, timeMs) => {
        expect(new Signal(effect).at(timeMs).left.intensity).toBeCloseTo(
          mixAt(effect.events, timeMs).left.intensity,
        );
      }),
      seeded(),
    );
  });
});

describe('outlines', () => {
  it('keep a peak that is far narrower than a column', () => {
    const peaks = peaksOf(signalOf(hum(51_234, 1, 70, 50)), { fromMs: 0, toMs: 100_000 }, 10);
    expect(peaks.map(({ left }) => left.intensity)).toEqual([0, 0, 0, 0, 0, 70, 0, 0, 0, 0]);
  });

  it('have no more points than columns when the effect is dense', () => {
    const signal = signalOf(...Array.from({ length: 5000 }, (_, index) => tap(index * 50, 60, 50)));
    expect(outlineOf(signal, { fromMs: 0, toMs: signal.lengthMs }, 800)).toHaveLength(800);
  });
});
