/** In g. */
export type Acceleration = [x: number, y: number, z: number];

export interface MotionSample {
  /** On the monotonic clock. */
  timeMs: number;
  g: Acceleration;
  /** An axis was at the end of the sensor's range. */
  isClipped: boolean;
}

export const meanOf = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export function percentileOf(values: number[], share: number): number {
  return values.toSorted((first, second) => first - second)[Math.ceil(share * values.length) - 1];
}

export function samplesBetween(samples: MotionSample[], fromMs: number, toMs: number): MotionSample[] {
  return samples.filter(({ timeMs }) => timeMs >= fromMs && timeMs < toMs);
}

export function gravityOf(samples: MotionSample[]): Acceleration {
  const along = (axis: number): number => meanOf(samples.map(({ g }) => g[axis]));
  return [along(0), along(1), along(2)];
}

export function distanceG(first: Acceleration, second: Acceleration): number {
  return Math.hypot(first[0] - second[0], first[1] - second[1], first[2] - second[2]);
}

/** The RMS of the motion on all axes, without gravity. The vector's length would hide motion across gravity. */
export function shakeG(samples: MotionSample[]): number {
  const gravity = gravityOf(samples);
  return Math.sqrt(meanOf(samples.map(({ g }) => distanceG(g, gravity) ** 2)));
}

export function withoutNoise(shakenG: number, noiseG: number): number {
  return Math.sqrt(Math.max(0, shakenG ** 2 - noiseG ** 2));
}

export function longestGapMs(samples: MotionSample[], fromMs: number, toMs: number): number {
  const timesMs = [fromMs, ...samplesBetween(samples, fromMs, toMs).map(({ timeMs }) => timeMs), toMs];
  return timesMs.slice(1).reduce((longest, timeMs, index) => Math.max(longest, timeMs - timesMs[index]), 0);
}
