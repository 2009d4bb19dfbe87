import { describe, expect, it } from 'vitest';
import { onBestRoutes } from '../../../main/backends/best-routes';
import { GamepadApiBackend } from '../../../main/backends/gamepad-api/gamepad-api-backend';
import { PadKeys } from '../../../main/backends/pad-keys';

/** Chromium's ids on Windows and macOS are taken from its source, since neither runs here. */
function offered(...ids) {
  const backend = new GamepadApiBackend(() => {});
  backend.offer(ids.flatMap((id, slot) => (id ? { slot, id, hasTriggers: false } : [])));
  return backend.pads;
}

function direct(route, name, vendorId, productId, place = name) {
  const product = vendorId ? { vendorId, productId } : undefined;
  return { description: { name, route, product }, identity: name, place, address: place };
}

const listed = (...routes) =>
  onBestRoutes(routes).map(({ description }) => `${description.name} by ${description.route}`);

const WINDOWS_XBOX = 'Xbox 360 Controller (XInput STANDARD GAMEPAD)';
const MAC_XBOX = 'Xbox Wireless Controller (STANDARD GAMEPAD)';

describe('a pad that several routes see', () => {
  it.each([
    [WINDOWS_XBOX, 'Xbox controller'],
    [
      '©Microsoft Corporation Controller (STANDARD GAMEPAD Vendor: 045e Product: 028e)',
      'Xbox 360 Controller',
    ],
    ['Odd Pad (Vendor: 1234 Product: 5678)', 'Odd Pad'],
  ])('"%s" is called %s', (id, name) => {
    expect(offered(id)[0].description.name).toBe(name);
  });

  it('on macOS is matched by its name, and hides only as many as HID has', () => {
    const hid = [
      direct('hid', 'DualSense Edge', 0x054c, 0x0df2),
      direct('hid', 'DualShock 4', 0x054c, 0x09cc),
      direct('hid', 'Xbox Series Controller', 0x045e, 0x0b13),
    ];
    const ids = ['DualSense Edge Wireless Controller', 'DUALSHOCK 4 Wireless Controller'].map(
      (name) => `${name} (STANDARD GAMEPAD)`,
    );
    expect(listed(hid, offered(...ids, MAC_XBOX, MAC_XBOX))).toEqual([
      'DualSense Edge by hid',
      'DualShock 4 by hid',
      'Xbox Series Controller by hid',
      'Xbox Wireless Controller by gamepad-api',
    ]);
  });

  it('on Windows is listed by XInput, whatever ids each route gives, or by HID where that is switched on', () => {
    const xinput = [
      direct('xinput', 'Xbox controller', 0x045e, 0x02ff, '0'),
      direct('xinput', 'Xbox Series Controller', 0x045e, 0x0b13, '1'),
    ];
    const gamepads = offered(
      WINDOWS_XBOX,
      'HID-compliant game controller (STANDARD GAMEPAD Vendor: 045e Product: 0b12)',
    );
    expect(listed([], xinput, gamepads)).toEqual([
      'Xbox controller by xinput',
      'Xbox Series Controller by xinput',
    ]);
    expect(listed([direct('hid', 'Xbox Series Controller', 0x045e, 0x0b13)], xinput, gamepads)).toEqual([
      'Xbox Series Controller by hid',
      'Xbox controller by xinput',
    ]);
  });

  it('is not confused with another product of its family', () => {
    const wired = offered('Controller (STANDARD GAMEPAD Vendor: 045e Product: 028e)');
    expect(listed([direct('hid', 'Xbox Series Controller', 0x045e, 0x0b13)], wired)).toHaveLength(2);
  });
});

it('keeps the key of each twin as they come and go, and remembers the key that its tuning had', () => {
  const keys = new PadKeys();
  const keysOf = (...ids) =>
    keys.assign(offered(...ids)).map(({ description }) => [description.key, description.formerKey]);
  const [first, second] = keysOf(WINDOWS_XBOX, WINDOWS_XBOX);
  expect([first[1], second[1]]).toEqual(['gamepad:Xbox 360 Controller:0', 'gamepad:Xbox 360 Controller:1']);
  expect(keysOf(undefined, WINDOWS_XBOX)).toEqual([second]);
  expect(keysOf()).toEqual([]);
  expect(keysOf(undefined, WINDOWS_XBOX)).toEqual([second]);
  expect(keysOf(undefined, WINDOWS_XBOX, WINDOWS_XBOX)).toEqual([second, first]);
});
