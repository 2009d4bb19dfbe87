import { describe, expect, it } from 'vitest';
import { Signal } from '../../../common/effect/signal';
import { Passes } from '../../../common/playback/program';
import { ToneRenderer } from '../../../common/sound/render';
import { crossingsOf, peakOf } from '../../support/sounds';

const RATE = 48_000;
const tone = (startMs, durationMs, intensity, frequency, side = 'both') => ({
  type: 'continuous',
  startMs,
  durationMs,
  intensity,
  frequency,
  side,
});
const tap = (startMs) => ({ type: 'transient', startMs, intensity: 100, frequency: 50, side: 'both' });
const part = (samples, fromMs, toMs) => samples.subarray(fromMs * 48, toMs * 48);

function rendererOf(...events) {
  const signal = new Signal({ events });
  const voice = { signal, passes: new Passes(signal.lengthMs, {}), startMs: 0, gain: 1, motors: [0, 1] };
  return new ToneRenderer(voice, RATE, [100, 300]);
}

describe('an effect as sound', () => {
  it('has the pitch of its frequency and the level of its intensity, on its own side', () => {
    const [left, right] = rendererOf(tone(0, 1000, 100, 0, 'left'), tone(0, 1000, 50, 100, 'right')).next(
      RATE,
    );
    expect(Math.abs(crossingsOf(left) - 100)).toBeLessThanOrEqual(1);
    expect(Math.abs(crossingsOf(right) - 300)).toBeLessThanOrEqual(1);
    expect(peakOf(right) / peakOf(left)).toBeCloseTo(0.5, 2);
  });

  it('has no click where intensity or frequency steps', () => {
    const [left] = rendererOf(tone(3, 101, 100, 0), tone(104, 53, 20, 100), tone(171, 31, 100, 100)).next(
      RATE / 4,
    );
    const steepestOfTone = (2 * Math.PI * 300) / RATE;
    expect(peakOf(left.slice(1).map((value, index) => value - left[index]))).toBeLessThan(steepestOfTone);
    expect(peakOf(part(left, 240, 250))).toBe(0);
  });

  it('strikes a transient within 2 ms, and is silent after its pulse', () => {
    const [left] = rendererOf(tap(20)).next(RATE / 10);
    expect([peakOf(part(left, 0, 20)), peakOf(part(left, 51, 100))]).toEqual([0, 0]);
    expect(peakOf(part(left, 20, 22))).toBeGreaterThan(0.85);
  });

  it('never clips, and is the same in blocks of any size', () => {
    const events = [tone(0, 200, 100, 30), tone(50, 100, 100, 90), tap(60), tap(65)];
    const [whole] = rendererOf(...events).next(9600);
    const renderer = rendererOf(...events);
    const joined = [1, 2999, 17, 6583].flatMap((frames) => [...renderer.next(frames)[0]]);
    expect(peakOf(whole)).toBeLessThan(1);
    expect(peakOf(joined.map((value, index) => value - whole[index]))).toBeLessThan(1e-5);
  });
});
