import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../../phone-rig/adb-server';
import { WITH_ENVELOPES } from '../../phone-rig/android';
import { scratchFile, scratchFolder } from '../../support/files';
import { continuous, ohosFile, transient } from '../../support/ohos';
import { adbWith, CLI, isMoving, rigWith, runCli, startNode, startScript } from '../../support/processes';

const humAndTap = (name = 'effect.json') =>
  scratchFile(name, ohosFile(continuous(20, 100, 40, 30), transient(200, 100, 25)));
const stepsOf = ({ segments }) => segments.map(({ durationMs, amplitude }) => [durationMs, amplitude]);
const play = (args, { env }) => runCli(['play', ...args, '--phones'], { env });
const onPhones = ({ env }) => ({ env: { ...env, HAPTIC_LAB_PHONES: '1', HAPTIC_LAB_SCAN_MS: '100' } });

describe('playing on a phone', { tags: ['adb'] }, () => {
  it.each([30, 31, 33, 34, 35, 36])(
    'sends API %i one waveform, and none of the file name',
    async (apiLevel) => {
      const adb = await adbWith({ apiLevel });
      const { status, stdout } = await play([humAndTap('a $(b); c.json'), '--json'], adb);
      expect([status, JSON.parse(stdout)]).toMatchObject([
        0,
        { deviceId: 101, transport: 'adb', partsSent: 1 },
      ]);
      expect(adb.phone.vibrations.map(stepsOf)).toEqual([
        [
          [20, 0],
          [100, 102],
          [80, 0],
          [30, 255],
          [20, 0],
        ],
      ]);
      await expect.poll(() => adb.phone.vibrations[0].status).toBe('finished');
    },
  );

  it('sends an envelope, or on and off, by what the phone has', async () => {
    const adb = await adbWith(
      { apiLevel: 36, model: 'Rich', capabilities: WITH_ENVELOPES },
      { model: 'Plain', capabilities: ['EXTERNAL_AMPLITUDE_CONTROL'] },
    );
    const file = scratchFile('hum.json', ohosFile(continuous(0, 200, 80, 30), continuous(200, 100, 10, 30)));
    expect(
      (await play([file, '--device', 'rich', '--device', 'plain', '--intensity', '50'], adb)).status,
    ).toBe(0);
    const [rich, plain] = adb.phones.map(({ vibrations }) => vibrations[0]);
    expect(rich).toMatchObject({ kind: 'envelope', status: 'finished' });
    expect(rich.segments[0]).toEqual({ durationMs: 20, intensity: 0.4, sharpness: 0.3 });
    expect(stepsOf(plain)).toEqual([
      [200, 255],
      [100, 0],
    ]);
  });

  it('plays along with a pad, which a phone that hangs does not hold up', { tags: ['rig'] }, async () => {
    const [rig, adb] = await Promise.all([
      rigWith(['ds4-usb']),
      adbWith({ model: 'Well' }, { model: 'Stuck', isHanging: true }),
    ]);
    const { status, stderr } = await runCli(
      ['play', humAndTap(), '--phones', '--device', 'dualshock', '--device', 'well'],
      { rig, env: adb.env },
    );
    expect([status, stderr, adb.phone.vibrations.length]).toEqual([0, '', 1]);
    expect((await rig.writes()).some(isMoving)).toBe(true);
  });

  it('plays each save with --watch, and the calls of a script', async () => {
    const adb = await adbWith({});
    const file = humAndTap();
    startNode([CLI, 'play', file, '--watch', '--phones'], adb);
    await expect.poll(() => adb.phone.vibrations.length).toBe(1);
    writeFileSync(file, JSON.stringify(ohosFile(continuous(0, 50))));
    await expect.poll(() => stepsOf(adb.phone.vibrations.at(-1))).toEqual([[50, 255]]);
    const script = scratchFile('a.ts', `import vibrator from '@ohos.vibrator'; vibrator.vibrate(70);`);
    await runCli(['run', script, '--phones'], adb);
    expect(stepsOf(adb.phone.vibrations.at(-1))).toEqual([[70, 255]]);
  });

  it('follows phones as they come and go', async () => {
    const adb = await adbWith();
    const { output } = startScript(
      `vibrator.on('vibratorStateChange', (event) => console.log(event.deviceId, event.isVibratorOnline)); console.log('ready'); await sleep(60000);`,
      onPhones(adb),
    );
    await expect.poll(() => output.stdout).toBe('ready\n');
    const phone = await adb.plug();
    await expect.poll(() => output.stdout).toContain('101 true');
    phone.unplug();
    await expect.poll(() => output.stdout).toContain('101 false');
  });
});

describe('stopping a phone', { tags: ['adb'] }, () => {
  it.each([30, 32, 34])('stops API %i on Ctrl+C', async (apiLevel) => {
    const adb = await adbWith({ apiLevel });
    const { child, done } = startScript('await buzz(1800000); await sleep(60000);', onPhones(adb));
    await expect.poll(() => adb.phone.isVibrating).toBe(true);
    expect(adb.phone.vibrations).toMatchObject([
      { isEndless: false, durationMs: apiLevel > 32 ? 30_000 : 10_000 },
    ]);
    child.kill('SIGINT');
    await done;
    await expect.poll(() => adb.phone.vibrations[0].status).toMatch(/^cancelled/);
  });

  it.each([31, 34])('lets no stop on API %i overtake a slow start', async (apiLevel) => {
    const adb = await adbWith({ apiLevel });
    let letStart;
    adb.phone.mayStart = new Promise((resolve) => (letStart = resolve));
    const code = `await buzz(9000); await heard(); vibrator.stopVibrationSync(); console.log('stopped');`;
    const { child, output, done } = startScript(code, onPhones(adb));
    await expect.poll(() => adb.phone.commands.join()).toContain('9000 255');
    child.stdin.end('now');
    await expect.poll(() => output.stdout).toBe('stopped\n');
    letStart();
    await done;
    await expect.poll(() => adb.phone.isVibrating).toBe(false);
    expect(adb.phone.vibrations.map(({ status }) => status)).not.toContain('finished');
  });

  it.each([
    ['a crash', ({ child }) => child.kill('SIGKILL')],
    ['a pulled cable', (_, phone) => phone.unplug()],
  ])('stops Android 13 on %s', async (_, cut) => {
    const adb = await adbWith({ apiLevel: 33 });
    const script = startScript('await buzz(60000); await sleep(60000);', onPhones(adb));
    await expect.poll(() => adb.phone.isVibrating).toBe(true);
    cut(script, adb.phone);
    await expect.poll(() => adb.phone.vibrations[0].status).toBe('cancelled_binder_died');
  });
});

describe("a phone's faults", { tags: ['adb'] }, () => {
  it('are each explained, beside the phone that works', async () => {
    const adb = await adbWith(
      { apiLevel: 35 },
      { state: 'unauthorized' },
      { state: 'offline' },
      { apiLevel: 29 },
      { features: 'cmd' },
      { capabilities: null },
      { isHanging: true },
    );
    const { status, stdout } = await runCli(['doctor', '--phones', '--json'], adb);
    expect(status).toBe(1);
    const faults = JSON.parse(stdout).phones.map(({ fault }) => fault?.split(/[.:]/)[0] ?? 'none');
    expect(faults.sort()).toEqual([
      'It does not answer',
      'It has no vibrator',
      'It is offline',
      'It is too old',
      'It is too old',
      'It is unauthorized',
      'none',
    ]);
    expect(stdout).not.toContain('127.0.0.1');
  });

  it.each([31, 34, 35])('include a vibration that API %i declines in silence', async (apiLevel) => {
    const adb = await adbWith({ apiLevel, declines: 'ignored_for_power' });
    const { status, stderr } = await play([scratchFile('tick.json', ohosFile(continuous(0, 5)))], adb);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('Rig Phone did not vibrate. Its battery saver is on.'),
    ]);
  });

  it('include one that hangs once it is in use, and the command still ends', async () => {
    const adb = await adbWith({ apiLevel: 31 });
    const script = startScript(
      "vibrator.getVibratorInfoSync(); console.log('ready'); await heard(); await buzz(50);",
      onPhones(adb),
    );
    await expect.poll(() => script.output.stdout).toBe('ready\n');
    adb.phone.isHanging = true;
    script.child.stdin.end('now');
    expect((await script.done).stderr).toContain('did not vibrate. It does not answer.');
  });

  it('say how to start or get adb where no server runs', async () => {
    const env = { ANDROID_ADB_SERVER_PORT: String(await freePort()) };
    expect(await play([humAndTap()], { env })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('"adb start-server"'),
    });
    const bare = { ...env, PATH: '', ANDROID_HOME: '', ANDROID_SDK_ROOT: '', HOME: scratchFolder() };
    expect((await runCli(['devices', '--phones'], { env: bare })).stderr).toContain(
      "Install Android's platform tools",
    );
    const misspelt = { ANDROID_ADB_SERVER_PORT: 'x1' };
    expect((await runCli(['devices', '--phones'], { env: misspelt })).stderr).toContain('is "x1"');
  });

  it('connect to nothing unasked, and name a server that is not adb', async () => {
    let connections = 0;
    const server = createServer((socket) => {
      connections++;
      socket.on('error', () => {}).end('HTTP/1.1 400');
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close());
    const env = { ANDROID_ADB_SERVER_PORT: String(server.address().port) };
    for (const args of [['devices'], ['doctor'], ['play', humAndTap()]]) await runCli(args, { env });
    expect(connections).toBe(0);
    expect((await runCli(['devices', '--phones'], { env })).stderr).toContain('not an adb server');
  });
});
