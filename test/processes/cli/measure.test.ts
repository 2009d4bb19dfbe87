import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { inARow, judgeMotion } from '../../support/motion';
import { continuous, ohosFile, read, transient } from '../../support/ohos';
import { CLI, isMoving, isRumbling, rigWith, runCli, startNode } from '../../support/processes';
import { presetFile } from '../../support/samples';

const NO_FIGURES = { latencyMs: null, startThreshold: null, timeConstantMs: null };
const motorRig = (model, settings) => rigWith([model], { motors: { 0: settings } });

async function measure(model, settings, home = scratchFolder()) {
  const rig = await rigWith([model], settings ? { motors: { 0: settings } } : {});
  const { stdout, status } = await runCli(['measure', '--json'], { rig, home });
  return { ...JSON.parse(stdout), status, rig };
}

/** What a Switch pad was told of its sensor and of its input mode, in order. */
const sensorCommands = async (rig) =>
  (await rig.writes())
    .filter(({ subcommand }) => subcommand === 0x40 || subcommand === 0x03)
    .map(({ subcommand, argument }) => [subcommand, argument]);

describe('measure', { tags: ['rig'] }, () => {
  it(
    'finds the figures of each motor, which doctor then shows and playback corrects for',
    { timeout: 180_000 },
    async () => {
      const home = scratchFolder();
      const motor = 'delay=12,threshold=0.2,tau=40';
      const [eccentric, linear] = await Promise.all([
        measure('ds4-bt', motor, home),
        measure('switch-pro-usb', 'threshold=0.3,tau=30,dead-right'),
      ]);
      const isNear = (found, threshold, tau) =>
        found.moved &&
        Math.abs(found.startThreshold - threshold) <= 0.03 &&
        Math.abs(found.timeConstantMs / tau - 1) <= 0.2;
      expect(eccentric).toMatchObject({ status: 0, motors: [{ vibratorId: 1 }, { vibratorId: 2 }] });
      expect(eccentric.motors.filter((found) => !isNear(found, 0.2, 40) || found.latencyMs < 12)).toEqual([]);
      expect(linear.motors[0]).toSatisfy((found) => isNear(found, 0.3, 30));
      expect(linear).toMatchObject({ status: 1, motors: [{}, { moved: false, ...NO_FIGURES }] });
      expect((await sensorCommands(linear.rig)).at(-1)).toEqual([0x40, 0]);

      const doctor = await runCli(['doctor'], { rig: eccentric.rig, home });
      expect(doctor.stdout).toMatch(/Left \(heavy\): It moves \d+ ms after a write, starts at \d+ %/);

      const effect = inARow([read(ohosFile(transient(0, 15, 50), continuous(200, 800, 30, 20))).effect]);
      const judge = async (...flags) => {
        const rig = await motorRig('ds4-bt', `${motor},trace`);
        await runCli(['play', scratchFile('row.json', presetFile(effect)), ...flags], { rig, home });
        return judgeMotion(await rig.log(), effect, { delayMs: 12 });
      };
      const corrected = await judge();
      const plain = await judge('--correction', 'off');
      expect([corrected.stillTaps, plain.stillTaps]).toEqual([0, 1]);
      expect(corrected.error).toBeLessThan(plain.error);
    },
  );

  it('gives no figure where it cannot tell, and says why', async () => {
    const cases = [
      ['dualsense-usb', 'held', /held or moved/],
      ['ds4-usb', 'erratic', /runs disagree/],
      ['dualsense-bt', undefined, /never changes/],
      ['xbox-bt', undefined, /no accelerometer/],
    ];
    const results = await Promise.all(cases.map(([model, settings]) => measure(model, settings)));
    for (const [index, [, , reason]] of cases.entries()) {
      const doubt = { moved: null, reason: expect.stringMatching(reason), ...NO_FIGURES };
      expect(results[index]).toMatchObject({ status: 1, motors: [doubt, doubt] });
    }
  });

  it('leaves a Switch pad still and as it was found after Ctrl+C, and stores nothing', async () => {
    const rig = await motorRig('switch-pro-bt', 'tau=20');
    const home = scratchFolder();
    const { child, done } = startNode([CLI, 'measure'], { rig, home });
    await expect.poll(async () => (await rig.writes()).some(isMoving)).toBe(true);
    child.kill('SIGINT');
    await done;
    expect(await isRumbling(rig)).toBe(false);
    expect((await sensorCommands(rig)).slice(-2)).toEqual([
      [0x40, 0],
      [0x03, 0x3f],
    ]);
    expect(JSON.parse((await runCli(['doctor', '--json'], { rig, home })).stdout).pads).toMatchObject([
      { measurement: null },
    ]);
  });
});
