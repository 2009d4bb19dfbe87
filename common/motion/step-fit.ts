// Finds how quickly a motor starts and stops. A pad's sensor is too slow to trace one start, so the samples of
// many pulses are laid over each other by their time since the write. The delay and the time constant are those of
// the exponential that makes these samples most likely.

import type { MotorFigures } from '../measurement';
import { roundTo } from '../numbers';
import { type Acceleration, distanceG, meanOf, type MotionSample, samplesBetween } from './samples';

/** What the sensor felt of one level, from rest to rest. */
export interface Pulse {
  /** When the level and the stop were written. */
  startMs: number;
  stopMs: number;
  /** Just before the start. */
  gravity: Acceleration;
  samples: MotionSample[];
}

/** The last stretch of a pulse, in which the motor is taken to be steady. */
export const STEADY_MS = 250;
const DELAY_RANGE_MS = [-10, 150];
const TIME_CONSTANT_RANGE_MS = [2, 300];
/** Below this share of the full strength, a miss counts no more than at it. A real motor's start is not the model's. */
const STRENGTH_FLOOR = 0.1;
const PLOT = { stepMs: 10, lengthMs: 400 };

/** A sample's squared distance from rest, by the time since a write. */
interface Power {
  sinceMs: number;
  power: number;
}

function powersOf(pulses: Pulse[], edge: 'startMs' | 'stopMs'): Power[] {
  return pulses.flatMap((pulse) =>
    samplesBetween(pulse.samples, pulse[edge], edge === 'startMs' ? pulse.stopMs : Infinity).map(
      ({ timeMs, g }) => ({
        sinceMs: timeMs - pulse[edge],
        power: distanceG(g, pulse.gravity) ** 2,
      }),
    ),
  );
}

/** The least of a cost with one valley, by looking ever closer around the best of a few tries. */
function lowest(cost: (value: number) => number, [least, most]: number[]): number {
  const tries = 8;
  let best = least;
  let from = least;
  let to = most;
  for (let round = 0; round < 4; round++) {
    const step = (to - from) / tries;
    const costs = Array.from({ length: tries + 1 }, (_, index) => cost(from + index * step));
    best = from + costs.indexOf(Math.min(...costs)) * step;
    from = Math.max(least, best - step);
    to = Math.min(most, best + step);
  }
  return best;
}

const lowestTimeConstant = (cost: (timeConstantMs: number) => number): number =>
  Math.exp(lowest((logarithm) => cost(Math.exp(logarithm)), TIME_CONSTANT_RANGE_MS.map(Math.log)));

/** One sample catches the swing at any phase, so it scatters in proportion to the power. This is that likelihood. */
function misfit(powers: Power[], expected: (sinceMs: number) => number, fullPower: number): number {
  const floor = STRENGTH_FLOOR ** 2 * fullPower;
  let sum = 0;
  for (const { sinceMs, power } of powers) {
    const mean = expected(sinceMs) + floor;
    sum += Math.log(mean) + (power + floor) / mean;
  }
  return sum;
}

export interface StepFit {
  delayMs: number;
  timeConstantMs: number;
}

/** Fits speed = 1 - exp(-(t - delay) / time constant) to full-level pulses, sample by sample, so that no window blurs it. */
export function fitRise(pulses: Pulse[], exponent: number): StepFit {
  const powers = powersOf(pulses, 'startMs');
  const lengthMs = meanOf(pulses.map(({ startMs, stopMs }) => stopMs - startMs));
  const steady = powers.filter(({ sinceMs }) => sinceMs > lengthMs - STEADY_MS);
  const steadyPower = meanOf(steady.map(({ power }) => power));
  function costOf(delayMs: number, timeConstantMs: number): number {
    const shape = (sinceMs: number): number =>
      (1 - Math.exp(-Math.max(0, sinceMs - delayMs) / timeConstantMs)) ** (2 * exponent);
    // A slow motor has not quite arrived by the end of the pulse.
    const fullPower = steadyPower / meanOf(steady.map(({ sinceMs }) => shape(sinceMs)));
    return misfit(powers, (sinceMs) => fullPower * shape(sinceMs), steadyPower);
  }
  const bestDelayMs = (timeConstantMs: number): number =>
    lowest((delayMs) => costOf(delayMs, timeConstantMs), DELAY_RANGE_MS);
  const timeConstantMs = lowestTimeConstant((tried) => costOf(bestDelayMs(tried), tried));
  return { delayMs: bestDelayMs(timeConstantMs), timeConstantMs };
}

/** A motor coasts to a stop, which need not take as long as its start. */
export function fitFall(pulses: Pulse[], exponent: number, delayMs: number, fullG: number): number {
  const powers = powersOf(pulses, 'stopMs');
  return lowestTimeConstant((timeConstantMs) =>
    misfit(
      powers,
      (sinceMs) => fullG ** 2 * Math.exp((-2 * exponent * Math.max(0, sinceMs - delayMs)) / timeConstantMs),
      fullG ** 2,
    ),
  );
}

/** To the first of two samples in a row that stand out from the noise. */
export function latencyMsOf({ startMs, gravity, samples }: Pulse, noiseG: number): number {
  const after = samplesBetween(samples, startMs, Infinity);
  const standsOut = after.map(({ g }) => distanceG(g, gravity) > 3 * noiseG);
  const first = standsOut.findIndex((stands, index) => stands && standsOut[index + 1]);
  return first < 0 ? Infinity : after[first].timeMs - startMs;
}

export function meanRise(pulses: Pulse[], fullG: number): MotorFigures['rise'] {
  const powers = powersOf(pulses, 'startMs');
  const rise: MotorFigures['rise'] = [];
  for (let timeMs = 0; timeMs <= PLOT.lengthMs; timeMs += PLOT.stepMs) {
    const near = powers.filter(({ sinceMs }) => Math.abs(sinceMs - timeMs) <= PLOT.stepMs / 2);
    if (near.length > 0)
      rise.push({ timeMs, strength: roundTo(Math.sqrt(meanOf(near.map(({ power }) => power))) / fullG, 2) });
  }
  return rise;
}
