// The motor and its sensor are a model of our own, on a clock of the test's. `npm run bench -- measuring` gives the
// same figures for the emulated pads in real time.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { measureMotor } from '../../../main/measuring/measure-motor';

const NOISE_G = 0.002;
const FULL_G = 0.75;
const COASTING_MS = 400;
const CHANCES = fc.sample(fc.noBias(fc.integer({ min: 0, max: 9999 })), { seed: 1, numRuns: 10_007 });

/** A weight pulls with the square of its speed, and swings faster as it speeds up. A linear actuator does neither. */
function motorWith({ delayMs, threshold, timeConstantMs, isLinear, sampleMs }) {
  let draws = 0;
  const chance = () => CHANCES[draws++ % CHANCES.length] / 10_000;
  const noise = () => 2 * NOISE_G * (chance() - 0.5);
  async function pulse(level, durationMs) {
    const goal = level >= threshold ? level : 0;
    const samples = [];
    let phase = 2 * Math.PI * chance();
    for (let timeMs = sampleMs * chance(); timeMs < durationMs + COASTING_MS; timeMs += sampleMs) {
      const drivenMs = Math.min(durationMs, Math.max(0, timeMs - delayMs));
      const coastedMs = Math.max(0, timeMs - delayMs - durationMs);
      const speed = goal * (1 - Math.exp(-drivenMs / timeConstantMs)) * Math.exp(-coastedMs / timeConstantMs);
      phase += (2 * Math.PI * (isLinear ? 160 : 73 * speed) * sampleMs) / 1000;
      const pull = FULL_G * (isLinear ? speed : speed ** 2);
      const swing = isLinear
        ? [pull * Math.SQRT2 * Math.sin(phase), 0]
        : [pull * 1.2 * Math.cos(phase), pull * 0.75 * Math.sin(phase)];
      samples.push({ timeMs, g: [swing[0] + noise(), 1 + swing[1] + noise(), noise()], isClipped: false });
    }
    return { startMs: 0, stopMs: durationMs, gravity: [0, 1, 0], samples };
  }
  return { noiseG: NOISE_G, pulse };
}

it.each([
  { delayMs: 12, threshold: 0.2, timeConstantMs: 40, isLinear: false, sampleMs: 4 },
  { delayMs: 30, threshold: 0.1, timeConstantMs: 80, isLinear: false, sampleMs: 4 },
  { delayMs: 0, threshold: 0.3, timeConstantMs: 30, isLinear: true, sampleMs: 5 },
])('finds the threshold $threshold, the time constant of $timeConstantMs ms and the delay', async (motor) => {
  const found = await measureMotor(motorWith(motor));
  expect(Math.abs(found.startThreshold - motor.threshold)).toBeLessThanOrEqual(0.03);
  for (const foundMs of [found.timeConstantMs, found.fallTimeConstantMs])
    expect(Math.abs(foundMs / motor.timeConstantMs - 1)).toBeLessThanOrEqual(0.2);
  expect(found.latencyMs).toBeGreaterThanOrEqual(motor.delayMs);
  expect(found.latencyMs).toBeLessThan(motor.delayMs + motor.timeConstantMs / 2);
});

it('gives no figures for a motor that never starts', async () => {
  const dead = { delayMs: 0, threshold: 2, timeConstantMs: 40, isLinear: false, sampleMs: 4 };
  expect(await measureMotor(motorWith(dead))).toBeUndefined();
});
