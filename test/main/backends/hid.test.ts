import { join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { HidBackend } from '../../../main/backends/hid/hid-backend';
import { PAD_MODELS } from '../../../main/backends/hid/models';
import { transportOf } from '../../../main/backends/hid/pad-model';
import { STADIA_MODEL } from '../../../main/backends/hid/stadia';
import { udevRules } from '../../../main/backends/hid/udev-rules';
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
