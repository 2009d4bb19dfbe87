import { type HapticEvent, pulseMs, toneAt } from './effect';

/** One side of the signal, a sample for each ms. */
export interface Raster {
  intensity: Float32Array;
  /** 0 wherever it is silent. */
  frequency: Float32Array;
}

/** Mixes the events whatever their side, by the rules of `ToneMix`, at a cost that follows their total length. */
export function rasterise(events: readonly HapticEvent[], lengthMs: number): Raster {
  const intensity = new Float32Array(lengthMs);
  const frequency = new Float32Array(lengthMs);
  for (const event of events) {
    const endMs = Math.min(lengthMs, event.startMs + pulseMs(event));
    for (let timeMs = Math.ceil(event.startMs); timeMs < endMs; timeMs++) {
      const tone = toneAt(event, timeMs - event.startMs);
      intensity[timeMs] += tone.intensity;
      frequency[timeMs] += tone.intensity * tone.frequency;
    }
  }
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
