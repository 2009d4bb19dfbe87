import type { Device } from '../../../common/device';
import { currentLanguage } from '../../../common/language/translate';
import { gripsOf, type Vibrator, vibratorsOf } from '../engine';
import type { NumberedDevices } from '../numbered-devices';
import { wholeOr } from './arguments';

/** Which vibrators a call names. An absent id means none in particular. */
export interface Address {
  deviceId?: number;
  vibratorId?: number;
}

export function readAddress(deviceId: unknown, vibratorId: unknown): Address {
  const device = wholeOr(deviceId, -1);
  const vibrator = wholeOr(vibratorId, 0);
  return {
    deviceId: device === -1 ? undefined : device,
    vibratorId: vibrator === 0 || vibrator === -1 ? undefined : vibrator,
  };
}

/** A pad that cannot be used has no vibrators as far as the API knows. */
export function isUsable(device: Device): boolean {
  return device.fault === undefined;
}

export function deviceAt(devices: NumberedDevices, { deviceId }: Address): Device | undefined {
  const device = deviceId === undefined ? devices.local : devices.get(deviceId);
  return device && isUsable(device) ? device : undefined;
}

function namedOn(device: Device, only?: number): Vibrator[] {
  return vibratorsOf(device).filter(({ vibratorId }) => only === undefined || vibratorId === only);
}

/** The vibrators that a start or a stop reaches. Triggers start only when named, but any stop reaches them. */
export function reach(devices: NumberedDevices, address: Address, purpose: 'start' | 'stop'): Vibrator[] {
  const device = deviceAt(devices, address);
  if (!device) return [];
  if (address.vibratorId !== undefined) {
    const named = namedOn(device, address.vibratorId);
    if (named.length > 0 || address.deviceId !== undefined) return named;
  }
  return purpose === 'start' ? gripsOf(device) : vibratorsOf(device);
}

export function list(devices: NumberedDevices, address: Address): (Vibrator & { device: Device })[] {
  const isEverything = address.deviceId === undefined && address.vibratorId === undefined;
  const listed = isEverything ? devices.all.filter(isUsable) : [deviceAt(devices, address) ?? []].flat();
  return listed.flatMap((device) =>
    namedOn(device, address.vibratorId).map((vibrator) => ({ ...vibrator, device })),
  );
}

export function explainNoMatch(devices: NumberedDevices, { deviceId, vibratorId }: Address): string {
  const device = deviceId === undefined ? devices.local : devices.get(deviceId);
  if (!device) return `there is no device ${deviceId}; getVibratorInfoSync() lists the devices`;
  // A fault is in the user's language.
  const cause = currentLanguage() === 'en' ? device.fault : '`haptic-lab doctor` says why.';
  if (device.fault) return `${device.name} cannot be used. ${cause}`;
  return `${device.name} has vibrators 1 to ${device.profile.motors.length}, and no vibrator ${vibratorId}`;
}
