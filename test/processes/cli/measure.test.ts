import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { continuous, ohosFile } from '../../support/ohos';
import { CLI, isMoving, isRumbling, rigWith, runCli, startNode } from '../../support/processes';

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
      const [eccentric, linear] = await Promise.all([
        measure('ds4-bt', 'delay=12,threshold=0.2,tau=40', home),
        measure('switch-pro-usb', 'threshold=0.3,tau=30,dead-right'),
      ]);
      // The times that it finds depend on how busy the machine is, so `measure-motor.test.ts` checks those.
      const found = {
        moved: true,
        startThreshold: expect.toSatisfy((level) => Math.abs(level - 0.2) <= 0.03),
      };
      expect(eccentric).toMatchObject({
        status: 0,
        motors: [
          { vibratorId: 1, ...found },
          { vibratorId: 2, ...found },
        ],
      });
      expect(linear.motors[0].moved).not.toBe(false);
      expect(linear).toMatchObject({ status: 1, motors: [{}, { moved: false, ...NO_FIGURES }] });
      expect((await sensorCommands(linear.rig)).at(-1)).toEqual([0x40, 0]);

      const doctor = await runCli(['doctor'], { rig: eccentric.rig, home });
      expect(doctor.stdout).toMatch(/Left \(heavy\): It moves \d+ ms after a write, starts at \d+ %/);

      const faintHum = scratchFile('faint.json', ohosFile(continuous(0, 800, 10, 0)));
      const levelsSent = async (...flags) => {
        const rig = await rigWith(['ds4-bt']);
        await runCli(['play', faintHum, ...flags], { rig, home });
        return (await rig.writes()).filter(isMoving).map(({ left }) => left);
      };
      const corrected = await levelsSent();
      const plain = await levelsSent('--correction', 'off');
      expect(corrected[0]).toBeGreaterThan(corrected.at(-1));
      expect(Math.min(...corrected)).toBeGreaterThan(0.2);
      expect(plain[0]).toBeCloseTo(0.1, 1);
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
