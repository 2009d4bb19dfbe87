import { type Battery, HEAVY_AND_LIGHT, triggerPair } from '../../../common/device';
import { quantise } from '../../../common/numbers';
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

/** Windows shows a stand-in entry that may take no reports, so there the Gamepad API is the default. */
const isHidUsable = (): boolean => process.platform !== 'win32' || process.env.HAPTIC_LAB_XBOX_HID === '1';

function model(name: string, productIds: number[]): PadModel {
  return {
    name,
    vendorId: 0x045e,
    productIds,
    accepts: (entry) => isHidUsable() && transportOf(entry) === 'bluetooth' && declaresGamepad(entry),
    // Faster writes can crash the firmware.
    profile: () => ({ motors: [...HEAVY_AND_LIGHT, ...triggerPair()], gapMs: 50, resendMs: 1000 }),
    connect: (handle) =>
      Promise.resolve({ rumble: (levels) => handle.write(xboxReport(amplitudesOf(levels))) }),
    batteryIn,
  };
}

export const XBOX_MODELS: PadModel[] = [
  model('Xbox One S Controller', [0x02e0, 0x02fd, 0x0b20]),
  model('Xbox Series Controller', [0x0b13]),
  model('Xbox Elite 2 Controller', [0x0b05, 0x0b22]),
];
