import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { HidBackend } from '../../../main/backends/hid/hid-backend';
import { PAD_MODELS } from '../../../main/backends/hid/models';
import { transportOf } from '../../../main/backends/hid/pad-model';
import { STADIA_MODEL } from '../../../main/backends/hid/stadia';
import { udevRules } from '../../../main/backends/hid/udev-rules';
import { scratchFile, scratchFolder } from '../../support/files';
import { isMoving, rigWith, runCli, startNode, startScript } from '../../support/processes';
import { hasRig } from '../../support/rig';
import { ROOT } from '../../support/shared';

/** What only Windows or macOS can do to us is played by a stand-in for node-hid. */
async function openThrough(entry, handle) {
  const hid = {
    devicesAsync: async (vendorId) => (vendorId === entry.vendorId ? [{ path: 'pad', ...entry }] : []),
    HIDAsync: { open: async () => ({ close: async () => {}, ...handle }) },
  };
  return (await new HidBackend(async () => hid).list()).pads[0].open();
}

describe('other systems', () => {
  beforeEach(() => {
    const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
    return () => platform.mockRestore();
  });

  const DS4 = { vendorId: 0x054c, productId: 0x09cc, interface: -1, serialNumber: '1c-a0-b8-01-02-03' };
  const LEVELS = [
    { amplitude: 1, frequency: 0 },
    { amplitude: 0, frequency: 0 },
  ];

  it('lets the input report overrule a listing that says Bluetooth, and takes any byte count as success', async () => {
    const lengths = [];
    const output = await openThrough(DS4, {
      read: async () => Buffer.alloc(64, 1),
      write: async (report) => lengths.push(report.length) && 547,
    });
    await output.write(LEVELS);
    expect(lengths).toEqual([32]);
  });

  it('says to use a cable where a Stadia pad takes no report over Bluetooth', async () => {
    const entry = { vendorId: STADIA_MODEL.vendorId, productId: STADIA_MODEL.productIds[0], interface: -1 };
    await expect(openThrough(entry, { write: () => Promise.reject(new Error('denied')) })).rejects.toThrow(
      'Use a cable',
    );
  });

  it('names a missing libusb and its package', async () => {
    const loadHid = () => Promise.reject(new Error('libusb-1.0.so.0: cannot open shared object file'));
    expect(await new HidBackend(loadHid).list()).toEqual({
      pads: [],
      faults: [expect.stringContaining('apt install libusb-1.0-0')],
    });
  });

  it("asks Windows only for the makers of pads, and for none of Microsoft's devices", async () => {
    const asked = [];
    const devicesAsync = async (...ids) => (asked.push(ids), []);
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    await new HidBackend(async () => ({ devicesAsync })).list();
    expect(asked).toEqual([0x054c, 0x057e, 0x18d1, 0x28de, 0x2dc8].map((vendorId) => [vendorId, 0]));
  });

  it.each([
    ['Switch Pro Controller', '000000000001', 'usb'],
    ['Switch Pro Controller', '98-b6-e9-01-02-03', 'bluetooth'],
    ['DualSense', '', 'usb'],
    ['Xbox Series Controller', '', 'bluetooth'],
  ])(
    'on macOS, takes a %s with no interface and the serial number "%s" for %s',
    (name, serialNumber, transport) => {
      const model = PAD_MODELS.find((model) => model.name === name);
      expect(transportOf({ interface: -1, serialNumber }, model)).toBe(transport);
    },
  );

  it('finds out by a write that a Bluetooth PlayStation pad which has fallen silent is off', async () => {
    const output = await openThrough(DS4, {
      read: async () => undefined,
      write: () => Promise.reject(new Error('not connected')),
    });
    await output.poll();
    await output.poll();
    await expect(output.poll()).rejects.toThrow('not connected');
  });

  it('drives the two grips of an Ultimate 3 whose capabilities cannot be read', async () => {
    const reports = [];
    const output = await openThrough(
      { vendorId: 0x2dc8, productId: 0x202f, interface: 0 },
      {
        getFeatureReport: () => Promise.reject(new Error('stall')),
        write: async (report) => reports.push([...report]),
      },
    );
    await output.write([...LEVELS, ...LEVELS]);
    expect(reports).toEqual([[5, 255, 0, 0, 0]]);
  });
});

it('ships udev rules for every pad in the table', async () => {
  await expect(udevRules()).toMatchFileSnapshot(join(ROOT, 'resources/udev/60-haptic-lab.rules'));
});

it('still plays, and says why there are no pads, when node-hid cannot load', async () => {
  const folder = scratchFolder();
  cpSync(join(ROOT, 'out/main'), folder, { recursive: true });
  scratchFile('package.json', { type: 'module' }, folder);
  const run = (...args) => startNode([join(folder, 'cli.js'), ...args]).done;
  expect(await run('play', 'haptic.effect.soft')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('node-hid failed'),
  });
  expect(await run('doctor')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('node-hid failed'),
  });
});

describe.skipIf(!hasRig)('a pad that cannot be used', () => {
  it.each([
    ['switch-pro-mute', 'The handshake failed'],
    ['ds4-dongle-empty', 'No pad is connected'],
    ['steam-receiver-empty', 'No controller is on this slot'],
    ['8bitdo-ultimate2-old', 'no rumble'],
  ])('%s is closed again, and play says "%s"', async (model, cause) => {
    const rig = await rigWith([model]);
    expect(await runCli(['play', 'haptic.effect.hard'], { rig })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
    expect([(await rig.writes()).some(isMoving), (await rig.log()).at(-1).kind]).toEqual([false, 'close']);
  });

  it.each(['xbox-bt', 'ds4-usb', 'xbox-wired'])(
    "%s that refuses writes is not called disconnected: play and doctor give the system's reason",
    async (model) => {
      const rig = await rigWith([model], { refuse: [0] });
      const reason = expect.stringMatching(/The system refused a write to it \(.*[Bb]roken pipe/);
      expect(await runCli(['play', 'haptic.effect.hard'], { rig })).toMatchObject({
        status: 1,
        stderr: reason,
      });
      expect(await runCli(['doctor', '--connect'], { rig })).toMatchObject({ status: 1, stdout: reason });
    },
  );

  it('is told of by the API, which plays on the virtual device', async () => {
    const rig = await rigWith(['dualsense-usb'], { deny: [0] });
    expect((await startScript('await buzz(10);', { rig }).done).stderr).toMatch(
      /DualSense cannot be used. You have no permission/,
    );
  });

  it('is told of by play, which goes on with the others', async () => {
    const rig = await rigWith(['dualsense-usb', 'ds4-dongle-empty']);
    expect(await runCli(['play', 'haptic.effect.hard', '--device=2', '--device=3'], { rig })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('No pad is connected'),
    });
    expect((await rig.writes(0)).some(isMoving)).toBe(true);
  });

  it('is reported by doctor with its remedy and no serial number, and opened only with --connect', async () => {
    const rig = await rigWith(['dualsense-usb', 'ds4-dongle-empty', 'xbox-bt'], { deny: [0] });
    const { status, stdout } = await runCli(['doctor'], { rig });
    expect([status, await rig.log()]).toEqual([1, []]);
    expect(stdout).toMatch(
      /DualSense \(054c:0ce6, USB\): You have no permission[^]*--udev-rules \| sudo tee/,
    );
    const connected = (await runCli(['doctor', '--connect', '--json'], { rig })).stdout;
    expect(JSON.parse(connected).pads.map(({ fault }) => fault?.slice(0, 11))).toEqual([
      'You have no',
      'No pad is c',
      undefined,
    ]);
    expect(stdout + connected).not.toMatch(/02:?48:?4c/i);
  });
});
