import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { scratchFile } from '../../support/files';
import { continuous, ohosFile, points } from '../../support/ohos';
import { CLI, isMoving, isRumbling, rigWith, runCli, startNode, startScript } from '../../support/processes';

describe('on the rig', { tags: ['rig'] }, () => {
  it.each([
    ['process.exit()', 'process.exit(3)', { status: 3 }],
    ['an uncaught exception', "throw new Error('oops')", { status: 1 }],
    ['an unhandled rejection', "Promise.reject(new Error('oops'))", { status: 1 }],
    ['SIGINT', "process.kill(process.pid, 'SIGINT')", { signal: 'SIGINT' }],
    ['SIGTERM', "process.kill(process.pid, 'SIGTERM')", { signal: 'SIGTERM' }],
    ['SIGHUP', "process.kill(process.pid, 'SIGHUP')", { signal: 'SIGHUP' }],
  ])('a script that ends by %s leaves every pad stopped and closed', async (_, ending, expected) => {
    const rig = await rigWith(['dualsense-usb', 'xbox-bt']);
    const { child, done } = startScript(
      `await buzz(60000); await buzz(60000, { deviceId: 3 }); process.stdin.once('data', () => { ${ending} });`,
      { rig },
    );
    await expect.poll(async () => (await isRumbling(rig, 0)) && isRumbling(rig, 1)).toBe(true);
    child.stdin.write('now');
    expect(await done).toMatchObject(expected);
    for (const pad of [0, 1]) {
      expect((await rig.writes(pad)).slice(-2).some(isMoving)).toBe(false);
      expect((await rig.log()).findLast((entry) => entry.pad === pad).kind).toBe('close');
    }
  });

  it.each(['SIGINT', 'SIGTSTP'])('play stops the motors on %s', async (signal) => {
    const rig = await rigWith(['dualsense-usb']);
    const { child } = startNode([CLI, 'play', scratchFile('a.json', ohosFile(continuous(0, 60_000)))], {
      rig,
    });
    await expect.poll(() => isRumbling(rig)).toBe(true);
    child.kill(signal);
    await expect.poll(() => isRumbling(rig)).toBe(false);
  });

  it('play takes a run that is longer than the longest timer', async () => {
    const rig = await rigWith(['steam-controller']);
    const file = scratchFile('a.json', ohosFile(continuous(0, 2_160_000)));
    const { child, done } = startNode([CLI, 'play', file, '--count', '1000'], { rig });
    await expect.poll(async () => (await rig.writes()).filter(isMoving).length).toBeGreaterThan(5);
    child.kill('SIGINT');
    expect((await done).stderr).not.toContain('TimeoutOverflowWarning');
  });

  it.each(['SIGINT', 'SIGTERM'])('a burst of %s does not cut the stop short', async (signal) => {
    // The slow write keeps the stop under way while the later signals arrive.
    const rig = await rigWith(['ds4-usb'], { writeDelayMs: { 0: 40 } });
    const { child, done } = startScript('await buzz(60000);', { rig });
    await expect.poll(() => isRumbling(rig)).toBe(true);
    const burst = setInterval(() => child.kill(signal), 2);
    await done.finally(() => clearInterval(burst));
    expect((await rig.writes()).map(isMoving).slice(-2)).toEqual([false, false]);
  });

  it.each([
    ['SIGINT', `{ type: 'time', duration: 1000 }`],
    ['SIGTERM', `{ type: 'time', duration: 1000 }`],
    ['SIGHUP', `{ type: 'preset', effectId: 'refused' }`],
  ])('%s ends an endless loop that awaits %s', async (signal, effect) => {
    const rig = await rigWith(['dualsense-usb']);
    const script = `import vibrator from '@ohos.vibrator';
      await vibrator.vibrate(60000);
      for (;;) await vibrator.startVibration(${effect}, { usage: 'touch' }).catch(() => {});`;
    const { child, done } = startNode([CLI, 'run', scratchFile('loop.ts', script)], { rig });
    await expect.poll(() => isRumbling(rig)).toBe(true);
    child.kill(signal);
    expect([(await done).signal, await isRumbling(rig)]).toEqual([signal, false]);
  });

  it('a script that keeps starting vibrations is suspended with the motors off', async () => {
    const rig = await rigWith(['dualsense-usb']);
    const script = `import vibrator from '@ohos.vibrator'; setInterval(() => vibrator.vibrate(5000), 30);`;
    const { child } = startNode([CLI, 'run', scratchFile('again.ts', script)], { rig });
    await expect.poll(() => isRumbling(rig)).toBe(true);
    child.kill('SIGTSTP');
    await expect.poll(() => readFileSync(`/proc/${child.pid}/status`, 'utf8')).toContain('(stopped)');
    expect(await isRumbling(rig)).toBe(false);
  });

  it('plays, resends and stops while the main thread is blocked, and writes nothing while idle', async () => {
    const rig = await rigWith(['steam-controller', 'ds4-usb']);
    const block = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)';
    startScript(`buzz(600000); buzz(500, { deviceId: 3 }); ${block};`, { rig });
    await expect.poll(async () => (await rig.writes(1)).map(isMoving)).toEqual([true, false, false]);
    const resends = (await rig.writes(0)).length;
    await expect.poll(async () => (await rig.writes(0)).length).toBeGreaterThan(resends + 20);
    expect([(await rig.writes(0)).every(isMoving), (await rig.writes(1)).length]).toEqual([true, 3]);
  });

  it('a pad whose writes block gets no queue of levels, and it and the other are stopped', async () => {
    const rig = await rigWith(['ds4-usb', 'ds4-usb'], { writeDelayMs: { 0: 200 } });
    const file = scratchFile(
      'a.json',
      ohosFile(continuous(0, 1500, 100, 0, points([0, 0.1], [500, 0.4], [1000, 0.7], [1500, 1]))),
    );
    await runCli(['play', file, '--device', '2', '--device', '3'], { rig });
    const slow = await rig.writes(0);
    const fast = await rig.writes(1);
    expect(slow.length).toBeLessThanOrEqual(10);
    expect([isMoving(slow.at(-1)), isMoving(fast.at(-1))]).toEqual([false, false]);
  });

  const REPLAYING = `vibrator.on('vibratorStateChange', ({ deviceId, isVibratorOnline }) => {
    console.log(deviceId, isVibratorOnline);
    if (isVibratorOnline) buzz(600000, { deviceId }).catch(() => {});
  });
  buzz(600000, { deviceId: 2 });`;

  it('unplugging in mid-effect gives one offline event, the other pad plays on, and the pad returns under its id', async () => {
    const rig = await rigWith(['dualsense-usb', 'ds4-usb']);
    const { output } = startScript(`${REPLAYING} buzz(600000, { deviceId: 3 });`, { rig });
    await expect.poll(async () => (await isRumbling(rig, 0)) && isRumbling(rig, 1)).toBe(true);
    await rig.unplug(0);
    await expect.poll(() => output.stdout).toBe('2 false\n');
    const before = (await rig.writes(0)).length;
    await rig.plug(0);
    await expect.poll(async () => (await rig.writes(0)).slice(before).some(isMoving)).toBe(true);
    expect([output.stdout, output.stderr, (await rig.writes(1)).every(isMoving)]).toEqual([
      '2 false\n2 true\n',
      '',
      true,
    ]);
  });

  it('200 such cycles leak no handle and no listener', { timeout: 180_000 }, async () => {
    const rig = await rigWith(['steam-controller']);
    const { child, output } = startScript(REPLAYING, { rig, env: { HAPTIC_LAB_SCAN_MS: '15' } });
    const handles = () => readdirSync(`/proc/${child.pid}/fd`).length;
    const quickly = (check) => expect.poll(check, { interval: 3 }).toBe(true);
    const isPlayingAgain = async () => {
      const log = await rig.log();
      return log.slice(log.findLastIndex(({ kind }) => kind === 'plug') + 1).some(isMoving);
    };
    await quickly(isPlayingAgain);
    const atFirst = handles();
    for (let cycle = 0; cycle < 200; cycle++) {
      await rig.unplug(0);
      await quickly(() => output.stdout.endsWith('false\n'));
      await rig.plug(0);
      await quickly(isPlayingAgain);
    }
    await expect.poll(handles).toBeLessThanOrEqual(atFirst);
    // Node warns on stderr when listeners pile up.
    expect([new Set(output.stdout.trim().split('\n')), output.stderr]).toEqual([
      new Set(['2 false', '2 true']),
      '',
    ]);
  });
});
