import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { callAsArkTs } from '../../../common/api/call-code';
import { shape, tap } from '../../../resources/presets/notation';
import { scratchFile, scratchFolder } from '../../support/files';
import { continuous, ohosFile } from '../../support/ohos';
import { CLI, isMoving, rigWith, runCli, startNode } from '../../support/processes';
import { ROOT, SHARED } from '../../support/shared';

const IMPORT = "import { vibrator } from '@kit.SensorServiceKit';\n";
/** Its hum is felt only if the process stays for it. */
const SILENCE_THEN_HUM = 'new vibrator.VibratorPatternBuilder().addContinuousEvent(500, 500).build()';
const runScript = (name, code, args = [], options = {}) =>
  runCli(['run', scratchFile(name, code), ...args], options);
const firstLevel = async (rig) => (await rig.writes()).find(isMoving)?.left;

function projectUsingThePackage() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/haptic-lab'), 'junction');
  return folder;
}

describe('the npm import', () => {
  it.each(['nodenext', 'preserve'])(
    "has types that take the guide's spellings, with module %s",
    async (module) => {
      const cwd = projectUsingThePackage();
      scratchFile(
        'use.mts',
        `import { vibrator, BusinessError } from 'haptic-lab';
      const list: vibrator.VibratorInfo[] = vibrator.getVibratorInfoSync({ deviceId: 1 });
      const pattern: vibrator.VibratorPattern = new vibrator.VibratorPatternBuilder().addTransientEvent(0).build();
      vibrator.startVibration({ type: 'pattern', pattern }, { usage: 'alarm', id: list[0].vibratorId }, (error: BusinessError) => error.code);
      const mode: vibrator.VibratorStopMode = vibrator.VibratorStopMode.VIBRATOR_STOP_MODE_TIME;
      vibrator.stopVibration(mode).then(() => {}, (error: BusinessError) => error.detail);
      // @ts-expect-error
      vibrator.startVibration({ type: 'time' }, { usage: 'loud' });`,
        cwd,
      );
      const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
      const { done } = startNode(
        [tsc, '--noEmit', '--strict', '--lib', 'es2022', '--module', module, 'use.mts'],
        { cwd },
      );
      expect(await done).toMatchObject({ status: 0, stdout: '' });
    },
  );

  it(
    'lists the pads at once, opens none until it plays, and exits by itself with the motors off',
    { tags: ['rig'] },
    async () => {
      const rig = await rigWith(['ds4-usb']);
      const cwd = projectUsingThePackage();
      const run = (code) =>
        startNode(['--input-type=module', '-e', `import { vibrator } from 'haptic-lab'; ${code}`], {
          rig,
          cwd,
        }).done;
      expect(await run('console.log(vibrator.getVibratorInfoSync().at(-1).deviceName)')).toMatchObject({
        status: 0,
        stdout: 'DualShock 4\n',
      });
      expect(await rig.log()).toEqual([]);
      expect(
        await run(
          `vibrator.startVibration({ type: 'pattern', pattern: ${SILENCE_THEN_HUM} }, { usage: 'touch' })`,
        ),
      ).toMatchObject({ status: 0, stderr: '' });
      const writes = await rig.writes();
      expect(writes.map(isMoving)).toEqual([true, false, false]);
    },
  );
});

describe('haptic-lab run', () => {
  it('follows relative imports, and takes the permission from --module', async () => {
    const folder = scratchFolder();
    scratchFile('buzz.ets', `${IMPORT}export const buzz = (): Promise<void> => vibrator.vibrate(5);`, folder);
    const script = scratchFile(
      'my app.ts',
      "import { buzz } from './buzz';\nconsole.log(await buzz().then(() => 'ok', (error) => error.code));",
      folder,
    );
    const moduleWith = (names) =>
      scratchFile('module.json5', `// an app\n{ module: { requestPermissions: [${names}], }, }`);
    expect((await runCli(['run', script])).stdout).toBe('ok\n');
    expect(
      (await runCli(['run', script, '--module', moduleWith("{ name: 'ohos.permission.VIBRATE' }")])).stdout,
    ).toBe('ok\n');
    expect(await runCli(['run', script, '--module', moduleWith('')])).toMatchObject({
      stdout: '201\n',
      stderr: expect.stringContaining('ohos.permission.VIBRATE'),
    });
  });

  it.each([
    [
      `${IMPORT}\nvibrator.startVibration({ type: 'time', duration: 0 }, { usage: 'touch' });`,
      /a\.js, line 3: 401 .* duration must be/,
    ],
    ['@Sendable\nexport class A { size = 3 }\nthrow new A();', /The script threw A \{ size: 3 \}/],
    ['const = 1;', /a\.js, line 1: Unexpected token/],
    ["getContext().resourceManager.getRawFdSync('../x');", /9001005 .* outside/],
    ["setTimeout(() => { throw new Error('later'); });", /line 1: later/],
  ])('ends %j with a message and no stack', async (code, message) => {
    const { status, stderr } = await runScript('a.js', code);
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
  });

  it("runs the console's copied code, with text kept as text", async () => {
    const name = process.platform === 'win32' ? "it's `${1}`.json" : 'it\'s "`${1}`"\n\\.json';
    const rawfile = scratchFolder();
    scratchFile(name, ohosFile(continuous(0, 10)), rawfile);
    const effects = [
      { type: 'file', path: '', name },
      {
        type: 'pattern',
        effect: {
          events: [
            tap(0, 50, 50),
            shape(0, 9, 9, [
              [0, 0],
              [1, 0.29],
              [2, 1],
              [3, 0],
            ]),
          ],
        },
      },
      { type: 'preset', effectId: 'haptic.effect.soft', count: 2 },
    ];
    for (const effect of effects) {
      const code = callAsArkTs({ name: 'startVibration', effect, usage: 'touch', vibratorId: 1 });
      expect(await runScript('copied.ets', code, ['--rawfile', rawfile])).toMatchObject({
        stdout: 'Done\n',
        stderr: '',
      });
    }
  });
});

it.each(['switch-pro-usb', 'switch-pro-bt'])(
  'keeps the rhythm of a script whose first pulse waits for a %s to open',
  { tags: ['rig'] },
  async (model) => {
    const rig = await rigWith([model]);
    const pulse = "vibrator.startVibration({ type: 'time', duration: 50 }, { usage: 'touch' })";
    await runScript('a.ets', `${IMPORT}await ${pulse}; setTimeout(() => ${pulse}, 150);`, [], { rig });
    const moving = (await rig.writes()).map(isMoving);
    expect(moving.filter((isOn, index) => isOn && !moving[index - 1])).toHaveLength(2);
  },
);

describe("the guides' code", { tags: ['corpus', 'rig'] }, () => {
  const blocksOf = (guide) =>
    [...readFileSync(join(SHARED, `guide/${guide}.md`), 'utf8').matchAll(/```ts\r?\n([^]*?)```/g)].map(
      ([, code]) => code,
    );
  const TIMED = 0.7059;
  const SOFT = 0.25;
  const FILE = 0.8;
  const PLAYING = {
    time: "{ type: 'time', duration: 20000 }",
    preset: "{ type: 'preset', effectId: 'haptic.notice.warning', count: 9 }",
  };

  /** What each block does, in order: the left motor's first level, the kind of vibration that it stops, or what it prints. */
  const EXPECTED = {
    newest: [
      { prints: /DualShock 4/ },
      { prints: /^(?!.*DualShock).*Virtual/ },
      { level: TIMED },
      { level: SOFT },
      { level: FILE, args: ['--tap', 'alarm-file'] },
      { stops: 'time' },
      { stops: 'preset' },
      { stops: 'time' },
      { stops: 'time', deviceId: 1 },
      { listens: true },
      { prints: /^$/ },
    ],
    middle: [
      { level: TIMED },
      { level: SOFT },
      { level: FILE },
      { stops: 'time' },
      { stops: 'preset' },
      { stops: 'preset' },
    ],
    oldest: [
      { level: TIMED },
      { stops: 'time' },
      { prints: /starting[^]*stopping/ },
      { level: 0.27 },
      { append: "playCustomHaptic('xxx.json');", prints: /Succeed[^]*Succeed/ },
    ],
  };

  it('has an expectation for every block', () => {
    for (const [guide, rows] of Object.entries(EXPECTED)) expect(blocksOf(guide)).toHaveLength(rows.length);
  });

  it.each(Object.entries(EXPECTED).flatMap(([guide, rows]) => rows.map((row, index) => [guide, index, row])))(
    '%s, block %i',
    async (guide, index, row) => {
      const rig = await rigWith(['ds4-usb']);
      const folder = scratchFolder();
      scratchFile('xxx.json', ohosFile(continuous(0, 300, 80, 0)), folder);
      let script = scratchFile('block.ets', blocksOf(guide)[index] + (row.append ?? ''), folder);
      if (row.stops) {
        // An alarm refuses the call that follows the block, unless the block has stopped it.
        script = scratchFile(
          'around.ts',
          `${IMPORT}await vibrator.startVibration(${PLAYING[row.stops]}, { usage: 'alarm' });
        await import('./block');
        await vibrator.vibrate(1);`,
          folder,
        );
      }
      // A listener's pad may be unplugged before the command has started.
      const device = row.listens ? [] : ['--device', String(row.deviceId ?? 2)];
      const { output, child, done } = startNode([CLI, 'run', script, ...device, ...(row.args ?? [])], {
        rig,
        env: { HAPTIC_LAB_SCAN_MS: '50' },
      });
      if (row.listens) {
        let isPlugged = true;
        await expect
          .poll(
            async () => {
              isPlugged = !isPlugged;
              await rig[isPlugged ? 'plug' : 'unplug'](0);
              return output.stdout;
            },
            {
              interval: 300,
            },
          )
          .toMatch(/"isVibratorOnline":/);
        child.kill();
        return;
      }
      const { status, stdout, stderr } = await done;
      expect([status, stderr]).toEqual([0, '']);
      expect(stdout).toMatch(row.prints ?? /Succeed/);
      if (row.level) expect(await firstLevel(rig)).toBeCloseTo(row.level, 0.5);
      expect((await rig.writes()).slice(-1).some(isMoving)).toBe(false);
    },
  );
});
