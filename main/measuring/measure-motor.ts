// Measures a motor by playing pulses on it, in three steps.
// 1. Full pulses tell whether the motor moves, and give its latency and its rise.
// 2. Halving finds the least level that starts it.
// 3. Pulses from there up give its response, whose shape says how to read the rise as a speed.

import { translatable } from '../../common/language/translate';
import type { MotorFigures } from '../../common/measurement';
import { fitResponse } from '../../common/motion/response-fit';
import { percentileOf, samplesBetween, shakeG, withoutNoise } from '../../common/motion/samples';
import { fitFall, fitRise, latencyMsOf, meanRise, type Pulse, STEADY_MS } from '../../common/motion/step-fit';
import { clamp, lerp, roundTo } from '../../common/numbers';
import { Doubt } from './pulser';

const LEVELS = 255;
const FULL_PULSES = 14;
const SELF_TEST_PULSES = 3;
const FULL_PULSE_MS = 450;
const LONGEST_PULSE_MS = 700;
/** From the least level that was felt to the full one. The low end, which says most about the threshold, has more. */
const RESPONSE_SHARES = [0.06, 0.15, 0.3, 0.5, 0.75, 1];
export const USUAL_PULSES = FULL_PULSES + Math.ceil(Math.log2(LEVELS)) + 2 + RESPONSE_SHARES.length;
/** A motor has plainly moved above both of these. */
const PLAIN_MOTION = { g: 0.02, timesNoise: 5 };
/** Over the steady stretch of a pulse, chance almost never adds this much to the noise. */
const FAINTEST_TIMES_NOISE = 0.75;
const MOST_DISAGREEMENT = 0.25;
/** The spacing of samples leaves this much doubt, however quick the motor. */
const TIME_CONSTANT_DOUBT_MS = 6;

const DISAGREES = translatable(
  'Its runs disagree. Lay the pad on something soft where it cannot slide, and measure again.',
);

export interface MotorUnderTest {
  noiseG: number;
  pulse: (level: number, durationMs: number) => Promise<Pulse>;
}

function steadyG({ stopMs, samples }: Pulse, noiseG: number): number {
  return withoutNoise(shakeG(samplesBetween(samples, stopMs - STEADY_MS, stopMs)), noiseG);
}

/** Undefined if it does not move. */
async function recordFullPulses({ noiseG, pulse }: MotorUnderTest): Promise<Pulse[] | undefined> {
  const pulses: Pulse[] = [];
  while (pulses.length < FULL_PULSES) {
    pulses.push(await pulse(1, FULL_PULSE_MS));
    if (pulses.length < SELF_TEST_PULSES) continue;
    const strengthsG = pulses.map((recorded) => steadyG(recorded, noiseG));
    if (strengthsG.every((g) => g < noiseG)) return undefined;
    const medianG = percentileOf(strengthsG, 0.5);
    if (strengthsG.some((g) => Math.abs(g - medianG) > MOST_DISAGREEMENT * medianG))
      throw new Doubt(DISAGREES);
    if (medianG < Math.max(PLAIN_MOTION.g, PLAIN_MOTION.timesNoise * noiseG))
      throw new Doubt(
        translatable(
          'Its motion is too faint to tell from the noise. Lay the pad on something softer, in a quiet place.',
        ),
      );
  }
  return pulses;
}

interface Reading {
  level: number;
  g: number;
}

async function findLeastFelt(feel: (level: number) => Promise<number>, faintestG: number): Promise<Reading> {
  let still = 0;
  let least = { step: LEVELS, g: Infinity };
  while (least.step - still > 1) {
    const step = Math.round((still + least.step) / 2);
    const g = await feel(step / LEVELS);
    if (g > faintestG) least = { step, g };
    else still = step;
  }
  // At the edge of what can be felt, a repeat would only measure the noise.
  if (least.g < 2 * faintestG) return { level: least.step / LEVELS, g: least.g };
  // Whether a motor starts can depend on where its weight came to rest, so it must do so twice more.
  for (let step = least.step; step <= Math.min(LEVELS, least.step + 12); step += 4) {
    const level = step / LEVELS;
    const firstG = await feel(level);
    const g = firstG > faintestG ? await feel(level) : 0;
    if (g > faintestG) return { level, g };
  }
  throw new Doubt(DISAGREES);
}

/** A motor that jumps into motion starts where it was first felt. One that creeps started lower, unfelt. */
function thresholdOf(least: Reading, idleLevel: number, faintestG: number): number {
  if (idleLevel > least.level / 2) return least.g < 2.5 * faintestG ? idleLevel : least.level;
  return least.g < 1.35 * faintestG ? least.level / 2 : least.level;
}

function requireSteadyRise(pulses: Pulse[], exponent: number): void {
  const [first, second] = [0, 1].map(
    (half) =>
      fitRise(
        pulses.filter((_, index) => index % 2 === half),
        exponent,
      ).timeConstantMs,
  );
  const allowedMs = Math.max(TIME_CONSTANT_DOUBT_MS, MOST_DISAGREEMENT * Math.max(first, second));
  if (Math.abs(first - second) > allowedMs) throw new Doubt(DISAGREES);
}

/** Undefined if it does not move. Throws a `Doubt` rather than give a figure that it cannot stand by. */
export async function measureMotor(motor: MotorUnderTest): Promise<MotorFigures | undefined> {
  const { noiseG } = motor;
  const pulses = await recordFullPulses(motor);
  if (!pulses) return undefined;
  const rough = fitRise(pulses, 2);
  const pulseMs = Math.round(
    clamp(rough.delayMs + 3.5 * rough.timeConstantMs + STEADY_MS, FULL_PULSE_MS, LONGEST_PULSE_MS),
  );
  const feel = async (level: number): Promise<number> => steadyG(await motor.pulse(level, pulseMs), noiseG);
  const faintestG = FAINTEST_TIMES_NOISE * noiseG;
  const least = await findLeastFelt(feel, faintestG);

  const readings = [least];
  for (const share of RESPONSE_SHARES) {
    const level = Math.round(lerp(least.level, 1, share) * LEVELS) / LEVELS;
    const g = await feel(level);
    const before = readings[readings.length - 1];
    if (g < (1 - MOST_DISAGREEMENT) * before.g) throw new Doubt(DISAGREES);
    // It is made to rise, so that it can be read backwards.
    readings.push({ level, g: Math.max(g, before.g) });
  }
  const fullG = readings[readings.length - 1].g;
  const response = readings.map(({ level, g }) => ({ level, strength: g / fullG }));
  const { exponent, idleLevel } = fitResponse(response);
  if (!(exponent > 0.2))
    throw new Doubt(translatable('Its strength hardly follows the level, so it has no response to measure.'));
  requireSteadyRise(pulses, exponent);
  const { delayMs, timeConstantMs } = fitRise(pulses, exponent);
  const latenciesMs = pulses.map((pulse) => latencyMsOf(pulse, noiseG));
  return {
    latencyMs: Math.round(percentileOf(latenciesMs, 0.5)),
    latencyP95Ms: Math.round(percentileOf(latenciesMs, 0.95)),
    startThreshold: roundTo(thresholdOf(least, idleLevel, faintestG), 3),
    timeConstantMs: roundTo(timeConstantMs, 1),
    fallTimeConstantMs: roundTo(fitFall(pulses, exponent, delayMs, fullG), 1),
    idleLevel: roundTo(idleLevel, 3),
    fullStrengthG: roundTo(fullG, 3),
    response: response.map(({ level, strength }) => ({
      level: roundTo(level, 3),
      strength: roundTo(strength, 4),
    })),
    rise: meanRise(pulses, fullG),
  };
}
