// A motor's strength is its speed to some power, and its speed grows evenly with the level from an idle one. For a
// given idle level, that is a line between logarithms, which least squares can fit. Every idle level is tried, and
// the one that leaves the least error wins.

import type { MotorFigures } from '../measurement';
import { meanOf } from './samples';

const IDLE_LEVEL_STEP = 0.002;

export interface ResponseLaw {
  exponent: number;
  idleLevel: number;
}

export function fitResponse(response: MotorFigures['response']): ResponseLaw {
  const logStrengths = response.map(({ strength }) => Math.log(strength));
  const meanStrength = meanOf(logStrengths);
  let best = { exponent: 2, idleLevel: 0, error: Infinity };
  for (let idleLevel = 0; idleLevel < response[0].level; idleLevel += IDLE_LEVEL_STEP) {
    const logSpeeds = response.map(({ level }) => Math.log(level - idleLevel));
    const meanSpeed = meanOf(logSpeeds);
    const pairs = logSpeeds.map((logSpeed, index) => [
      logSpeed - meanSpeed,
      logStrengths[index] - meanStrength,
    ]);
    const exponent = meanOf(pairs.map(([x, y]) => x * y)) / meanOf(pairs.map(([x]) => x * x));
    const error = meanOf(pairs.map(([x, y]) => (y - exponent * x) ** 2));
    if (error < best.error) best = { exponent, idleLevel, error };
  }
  return best;
}
