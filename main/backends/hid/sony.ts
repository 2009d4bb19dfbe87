import { crc32 } from 'node:zlib';
import type { DeviceProfile, Motor } from '../../../common/device';
import { translatable } from '../../../common/language/translate';
import { awaitInput, type HidHandle, type HidTransport, padded, type PadSession } from './pad-model';

export const SONY_VENDOR_ID = 0x054c;
export const BLUETOOTH_REPORT_BYTES = 78;
export const EXTENDED_MODE_NOTICE = translatable(
  'Rumble over Bluetooth puts a PlayStation pad in its extended mode, in which some games see no input. Switch the pad off and on to undo that.',
);

const CRC_OFFSET = 74;
const OUTPUT_CRC_SEED = crc32(Uint8Array.of(0xa2));
const USB_INPUT_BYTES = 64;
export const INPUT_WAIT_MS = 100;

/** Over Bluetooth the pad ignores a report without this checksum, though the write succeeds. */
export function signForBluetooth(report: Buffer): Buffer {
  report.writeUInt32LE(crc32(report.subarray(0, CRC_OFFSET), OUTPUT_CRC_SEED), CRC_OFFSET);
  return report;
}

export function sonyProfile(motors: Motor[], transport: HidTransport): DeviceProfile {
  // A DualShock 4 stops by itself after 5 s without a report.
  return { motors, gapMs: transport === 'usb' ? 10 : 20, resendMs: 1000 };
}

export function isUsbInput(input: Buffer): boolean {
  return input[0] === 0x01 && input.length === USB_INPUT_BYTES;
}

export function batteryPercent(state: number): number {
  return Math.min(100, 10 * (state & 0x0f) + 5);
}

/** The input report overrules the listing, in which macOS can show a USB pad as if it were on Bluetooth. */
export async function confirmTransport(handle: HidHandle, listed: HidTransport): Promise<HidTransport> {
  const input = await awaitInput(handle, INPUT_WAIT_MS);
  if (!input) return listed;
  return isUsbInput(input) ? 'usb' : 'bluetooth';
}

/** The system may go on listing a Bluetooth pad that is off until a write fails. With no checksum, a pad ignores this one. */
export function nudgeOf(handle: HidHandle, transport: HidTransport, reportId: number): PadSession['nudge'] {
  if (transport === 'usb') return undefined;
  return () => handle.write(padded(BLUETOOTH_REPORT_BYTES, [reportId]));
}
