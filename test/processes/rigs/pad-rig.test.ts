import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { projectDir } from '../../../scripts/setup/paths.js';
import { startNode } from '../../support/processes';
import { startRig, type Rig } from '../../support/rig';

const PRELUDE = `
  const { HID, devices } = require('node-hid');
  const ds4Rumble = (level) => [5, 1, 0, 0, 0, level, ...Array(26).fill(0)];
`;

// Node has no ioctl.
const FORCE_FEEDBACK_PRELUDE = `
import fcntl, os, struct, time
pad = os.open('/dev/input/event0', os.O_RDWR)
def play(left, right, length_ms):
    effect = bytearray(struct.pack('=Hh6xH4xHH28x', 0x50, -1, length_ms, left, right))
    fcntl.ioctl(pad, 0x40304580, effect)
    os.write(pad, struct.pack('=16xHHi', 0x15, effect[2], 1))
`;

async function startRigForTest(...args: Parameters<typeof startRig>): Promise<Rig> {
  const rig = await startRig(...args);
  onTestFinished(() => rig.close());
  return rig;
}

async function runOnRig(rig: Rig, source: string): Promise<string> {
  const options = { cwd: projectDir, env: { ...process.env, ...rig.env } };
  return (await promisify(execFile)(process.execPath, ['-e', PRELUDE + source], options)).stdout.trim();
}

describe('the pad rig', { tags: ['rig'], timeout: 30_000 }, () => {
  it('plugs and unplugs pads on command', async () => {
    const rig = await startRigForTest(['dualsense-usb', 'ds4-bt'], { absent: [1] });
    const listPaths = () => runOnRig(rig, 'console.log(devices().map((device) => device.path).join())');
    expect(await listPaths()).toBe('/dev/hidraw0');
    await Promise.all([rig.plug(1), rig.unplug(0)]);
    expect(await listPaths()).toBe('/dev/hidraw1');
    expect(await rig.log()).toMatchObject([
      { kind: 'plug', pad: 1 },
      { kind: 'unplug', pad: 0 },
    ]);
  });

  it('logs every write of a burst in order, and keeps the log after closing', async () => {
    const rig = await startRigForTest(['ds4-usb']);
    await runOnRig(
      rig,
      `const pad = new HID('/dev/hidraw0'); for (let n = 0; n < 256; n++) pad.write(ds4Rumble(n));`,
    );
    const writes = await rig.writes(0);
    expect(writes.map(({ left = NaN }) => Math.round(left * 255))).toEqual([...Array(256).keys()]);
    await rig.close();
    expect(await rig.writes()).toEqual(writes);
  });

  it('delays the writes of one pad only', async () => {
    const rig = await startRigForTest(['ds4-usb', 'ds4-usb'], { writeDelayMs: { 1: 600_000 } });
    const source = `const [fast, slow] = await Promise.all([0, 1].map((pad) => require('node-hid').HIDAsync.open('/dev/hidraw' + pad)));
      slow.write(ds4Rumble(9)).then(() => console.log('slow'));
      for (let count = 0; count < 50; count++) await fast.write(ds4Rumble(9));
      console.log('fast');`;
    const { output } = startNode(['-e', `${PRELUDE}(async () => { ${source} })()`], { rig });
    await expect.poll(() => output.stdout).toBe('fast\n');
  });

  it('refuses to open a denied pad', async () => {
    const rig = await startRigForTest(['ds4-usb'], { deny: [0] });
    await expect(runOnRig(rig, `new HID('/dev/hidraw0')`)).rejects.toThrow('cannot open device');
    expect(await rig.log()).toMatchObject([{ kind: 'open', error: 'permission denied' }]);
  });

  it('adds up force feedback effects, and ends each when its length runs out or its handle closes', async () => {
    const rig = await startRigForTest(['xbox-wired']);
    const source = 'play(0x4000, 0, 0); play(0x4000, 0xFFFF, 100); time.sleep(0.2)';
    const env = { ...process.env, ...rig.env };
    await promisify(execFile)('python3', ['-c', FORCE_FEEDBACK_PRELUDE + source], { env });
    const writes = await rig.writes();
    expect(writes).toMatchObject([
      { cause: 'play', left: 0.25, right: 0, length_ms: 0 },
      { cause: 'play', left: 0.5, right: 1, length_ms: 100 },
      { cause: 'timer', left: 0.25, right: 0 },
      { cause: 'close', left: 0, right: 0 },
    ]);
    expect(writes[2].t_ms - writes[1].t_ms).toBeCloseTo(100);
  });

  it('names an unknown model or pad', async () => {
    await expect(startRig(['joystick'])).rejects.toThrow("invalid choice: 'joystick'");
    const rig = await startRigForTest(['ds4-usb']);
    await expect(rig.plug(3)).rejects.toThrow('there is no pad 3');
  });

  it('ends and cleans up when its parent is killed', async () => {
    const source = `require('node:child_process').spawn('python3', [process.argv[1], '--serve']).stdout.pipe(process.stdout)`;
    const parent = spawn(process.execPath, ['-e', source, path.join(projectDir, 'test/pad-rig/pad-rig')]);
    onTestFinished(() => void parent.kill());
    const [greeting] = (await once(parent.stdout, 'data')) as [Buffer];
    const { log } = JSON.parse(greeting.toString()) as { log: string };
    expect(existsSync(log)).toBe(true);
    parent.kill('SIGKILL');
    await expect.poll(() => existsSync(path.dirname(log)), { timeout: 10_000 }).toBe(false);
  });
});
