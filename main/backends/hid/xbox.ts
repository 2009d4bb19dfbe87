import { type Battery, HEAVY_AND_LIGHT, triggerPair } from '../../../common/device';
import { quantise } from '../../../common/numbers';
import { MICROSOFT_VENDOR_ID, XBOX_BLUETOOTH_GAP_MS, XBOX_PRODUCTS } from '../xbox-products';
import { type Amplitudes, amplitudesOf, declaresGamepad, type PadModel, transportOf } from './pad-model';

/** Clones misread a partial mask. */
const ALL_MOTORS = 0x0f;
/** On for 2.55 s, no pause, one repeat: if we crash, the pad stops by itself within about 5 s. */
const TIMER = [0xff, 0x00, 0x01];
const BATTERY_PERCENTS = [10, 40, 70, 100];

export function xboxReport({ left, right, leftTrigger = 0, rightTrigger = 0 }: Amplitudes): Buffer {
  const levels = [leftTrigger, rightTrigger, left, right].map((level) => quantise(level, 100));
  return Buffer.from([0x03, ALL_MOTORS, ...levels, ...TIMER]);
}

function batteryIn([id, state]: Buffer): Battery | undefined {
  return id === 0x04
    ? { percent: BATTERY_PERCENTS[state & 0x03], isCharging: (state & 0x10) !== 0 }
    : undefined;
}

/** Windows shows a stand-in entry that may take no reports, so there XInput is the default. */
export function isXboxHidUsable(): boolean {
  return process.platform !== 'win32' || process.env.HAPTIC_LAB_XBOX_HID === '1';
}

function model(name: string, productIds: number[]): PadModel {
  return {
    name,
    vendorId: MICROSOFT_VENDOR_ID,
    productIds,
    accepts: (entry) => transportOf(entry) === 'bluetooth' && declaresGamepad(entry),
    profile: () => ({
      motors: [...HEAVY_AND_LIGHT, ...triggerPair()],
      gapMs: XBOX_BLUETOOTH_GAP_MS,
      resendMs: 1000,
    }),
    connect: (handle) =>
      Promise.resolve({ rumble: (levels) => handle.write(xboxReport(amplitudesOf(levels))) }),
    batteryIn,
  };
}

export const XBOX_MODELS: PadModel[] = XBOX_PRODUCTS.filter(
  ({ bluetoothIds }) => bluetoothIds.length > 0,
).map(({ name, bluetoothIds }) => model(name, bluetoothIds));
