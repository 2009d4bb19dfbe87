import { join } from 'node:path';
import { actuatorPair } from '../../common/device';
import { BUILT_IN_PRESETS } from '../../main/library/built-in';
import { inARow, judgeMotion } from '../support/motion';
import { presetFile } from '../support/samples';
import { ROOT } from '../support/shared';
import { fileWith, newFolder, onRig, run } from './harness';
import { printRow, short } from './report';

const CASES = [
  { model: 'ds4-usb', delay: 12, threshold: 0.2, tau: 40 },
  { model: 'dualsense-usb', delay: 5, threshold: 0.1, tau: 20 },
  { model: 'ds4-bt', delay: 20, threshold: 0.3, tau: 60 },
  { model: 'switch-pro-usb', delay: 8, threshold: 0.15, tau: 15, motors: actuatorPair() },
];
const MORE_CASES = [
  { model: 'dualsense-bt', delay: 30, threshold: 0.05, tau: 80 },
  { model: 'switch-pro-bt', delay: 15, threshold: 0.25, tau: 30 },
  { model: 'dualsense-usb', delay: 0, threshold: 0.45, tau: 12 },
  { model: 'ds4-usb', delay: 10, threshold: 0.25, tau: 50, extra: ',deadband,loss=0.05' },
];

const cli = (args, rig, home) =>
  run(process.execPath, [join(ROOT, 'out/main/cli.js'), ...args], { ...rig.env, HAPTIC_LAB_HOME: home });

function onMotors({ model, delay, threshold, tau, extra = '' }, body) {
  return onRig([model], body, {
    motors: { 0: `delay=${delay},threshold=${threshold},tau=${tau},trace${extra}` },
  });
}

export async function measuring() {
  const results = await Promise.all(
    [...CASES, ...MORE_CASES].map((motor) =>
      onMotors(motor, async (rig) => {
        const startMs = performance.now();
        const { motors } = JSON.parse(await cli(['measure', '--json'], rig, newFolder()));
        return motors.map(({ startThreshold, timeConstantMs }) => ({
          threshold: Math.abs(startThreshold - motor.threshold),
          tau: 100 * Math.abs(timeConstantMs / motor.tau - 1),
          seconds: (performance.now() - startMs) / 1000,
        }));
      }),
    ),
  );
  const [threshold, tau, seconds] = ['threshold', 'tau', 'seconds'].map((key) =>
    Math.max(...results.flat().map((result) => result[key])),
  );
  printRow(
    `Measuring ${results.length} pads, worst: error of the threshold; of the time constant; time`,
    `${short(threshold)}; ${short(tau)} %; ${short(seconds)} s`,
    '',
    '0.03; 20 %; 90 s',
    threshold <= 0.03 && tau <= 20 && seconds < 90,
  );
}

async function compareOn(motor, effect) {
  const home = newFolder();
  const file = fileWith(presetFile(effect));
  await onMotors(motor, (rig) => cli(['measure'], rig, home));
  const judge = (correction) =>
    onMotors(motor, async (rig) => {
      await cli(['play', file, '--correction', correction], rig, home);
      return judgeMotion(await rig.log(), effect, { delayMs: motor.delay, motors: motor.motors });
    });
  const [on, off] = await Promise.all(['on', 'off'].map(judge));
  return { motor, on, off };
}

export async function correction() {
  const effect = inARow(BUILT_IN_PRESETS.map((preset) => preset.effect));
  for (const { motor, on, off } of await Promise.all(CASES.map((motor) => compareOn(motor, effect)))) {
    const fallPercent = 100 * (1 - on.error / off.error);
    printRow(
      `Corrected motion's error; taps that start no motor: ${motor.model}, threshold ${motor.threshold}, ${motor.tau} ms`,
      `${short(on.error)} (${short(fallPercent)} % less); ${on.stillTaps} of ${on.taps}`,
      `uncorrected ${short(off.error)}; ${off.stillTaps}`,
      '40 % less; 0',
      fallPercent >= 40 && on.stillTaps === 0,
    );
  }
}
