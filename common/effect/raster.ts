// A raster is the signal sampled at every ms, for work that reads all of it. Each event adds itself to the samples
// that it covers. The frequency is summed with the intensity as its weight, and divided by that at the end.

import { clamp, lerp } from '../numbers';
import { curveOf, type HapticEvent, pulseMs } from './effect';

/** One side of the signal, a sample for each ms. */
export interface Raster {
  intensity: Float32Array;
  /** 0 wherever it is silent. */
  frequency: Float32Array;
}

const NO_CURVE = [{ timeMs: 0, gain: 1, frequencyShift: 0 }];

/** The same values as `toneAt`, but a stretch of the curve at a time, since this runs for every ms of an effect. */
function addEvent({ intensity, frequency }: Raster, event: HapticEvent): void {
  const { startMs, intensity: peak, frequency: baseFrequency } = event;
  const curve = curveOf(event).length > 0 ? curveOf(event) : NO_CURVE;
  const endMs = Math.min(intensity.length, startMs + pulseMs(event));
  let timeMs = Math.ceil(startMs);
  for (let next = 0; next <= curve.length; next++) {
    const { timeMs: fromMs, gain: fromGain, frequencyShift: fromShift } = curve[Math.max(0, next - 1)];
    const { timeMs: toMs, gain: toGain, frequencyShift: toShift } = curve[Math.min(next, curve.length - 1)];
    const untilMs = next < curve.length ? Math.min(endMs, startMs + toMs) : endMs;
    for (; timeMs < untilMs; timeMs++) {
      const share = toMs > fromMs ? (timeMs - startMs - fromMs) / (toMs - fromMs) : 0;
      const level = peak * lerp(fromGain, toGain, share);
      intensity[timeMs] += level;
      frequency[timeMs] += level * clamp(baseFrequency + lerp(fromShift, toShift, share), 0, 100);
    }
  }
}

/** Mixes the events whatever their side, by the rules of `ToneMix`, at a cost that follows their total length. */
export function rasterise(events: readonly HapticEvent[], lengthMs: number): Raster {
  const intensity = new Float32Array(lengthMs);
  const frequency = new Float32Array(lengthMs);
  for (const event of events) addEvent({ intensity, frequency }, event);
  for (let timeMs = 0; timeMs < lengthMs; timeMs++) {
    if (intensity[timeMs] > 0) frequency[timeMs] = Math.min(100, frequency[timeMs] / intensity[timeMs]);
    intensity[timeMs] = Math.min(100, intensity[timeMs]);
  }
  return { intensity, frequency };
}

export function rasteriseSides(
  events: readonly HapticEvent[],
  lengthMs: number,
): [left: Raster, right: Raster] {
  const left = rasterise(
    events.filter(({ side }) => side !== 'right'),
    lengthMs,
  );
  return [
    left,
    hasSides(events)
      ? rasterise(
          events.filter(({ side }) => side !== 'left'),
          lengthMs,
        )
      : left,
  ];
}

/** For one motor: at each moment, the stronger side. */
export function rasteriseMono(events: readonly HapticEvent[], lengthMs: number): Raster {
  const [left, right] = rasteriseSides(events, lengthMs);
  right.intensity.forEach((intensity, timeMs) => {
    if (intensity > left.intensity[timeMs]) {
      left.intensity[timeMs] = intensity;
      left.frequency[timeMs] = right.frequency[timeMs];
    }
  });
  return left;
}

export function hasSides(events: readonly HapticEvent[]): boolean {
  return events.some(({ side }) => side !== 'both');
}

/** The mean of each cell, weighted by intensity for the frequency. */
export function inCells({ intensity, frequency }: Raster, cellMs: number): Raster {
  const count = Math.ceil(intensity.length / cellMs);
  const cells = { intensity: new Float32Array(count), frequency: new Float32Array(count) };
  for (let cell = 0; cell < count; cell++) {
    const endMs = Math.min(intensity.length, (cell + 1) * cellMs);
    let sum = 0;
    let weightedFrequency = 0;
    for (let timeMs = cell * cellMs; timeMs < endMs; timeMs++) {
      sum += intensity[timeMs];
      weightedFrequency += intensity[timeMs] * frequency[timeMs];
    }
    cells.intensity[cell] = sum / cellMs;
    cells.frequency[cell] = sum > 0 ? Math.min(100, weightedFrequency / sum) : 0;
  }
  return cells;
}
