import type { Device as HidEntry, HIDAsync } from 'node-hid';
import type { Battery, DeviceProfile, Motor, Sensor } from '../../../common/device';
import { lerp } from '../../../common/numbers';
import type { Level } from '../../../common/playback/levels';
import { plainSerial } from '../backend';

export type HidTransport = 'usb' | 'bluetooth';

export type HidHandle = Pick<HIDAsync, 'write' | 'read' | 'getFeatureReport' | 'sendFeatureReport'>;

/** A pad that is ready to rumble. */
export interface PadSession {
  rumble(levels: Level[]): Promise<unknown>;
  /** Hands the pad back to other programs, after the stop and before the handle closes. */
  release?(): Promise<unknown>;
  /** A write that does nothing, for a pad that has fallen silent although it should stream. It fails if the pad is gone. */
  nudge?(): Promise<unknown>;
  /** Switches on an accelerometer that is not always on, or puts it back as it was found. */
  sense?(isOn: boolean): Promise<void>;
}

export interface PadModel {
  name: string;
  vendorId: number;
  productIds: number[];
  /** Which of the entries with these ids are the pad. By default, those that declare a gamepad. */
  accepts?(entry: HidEntry): boolean;
  /** Set where one device carries several pads, one on each interface. */
  slotOf?(entry: HidEntry): number;
  /** A side effect of using the pad over Bluetooth, which the user is told once. */
  bluetoothNotice?: string;
  /** Over Bluetooth, its serial number is always its address. */
  givesAddress?: boolean;
  /** On USB it is also a four-channel audio output, whose last two drive its actuators. */
  hasAudioHaptics?: boolean;
  sensorKind?: Sensor['kind'];
  profile(transport: HidTransport): DeviceProfile;
  /**
   * Does whatever the pad needs before its first effect. The clock starts only after this.
   * A `UserError` is shown as it is, and anything else as a failed handshake.
   */
  connect(handle: HidHandle, transport: HidTransport): Promise<PadSession>;
  batteryIn?(input: Buffer): Battery | undefined;
}

/** About as many unread reports as the system keeps. */
export const QUEUED_INPUTS = 64;

const GENERIC_DESKTOP = 1;
const JOYSTICK_OR_GAMEPAD = [4, 5];

export function declaresGamepad({ usagePage, usage = 0 }: HidEntry): boolean {
  return !usagePage || (usagePage === GENERIC_DESKTOP && JOYSTICK_OR_GAMEPAD.includes(usage));
}

/** A real address, and not the 000000000001 that every Switch pad gives on USB. */
export function hasBluetoothAddress({ serialNumber }: HidEntry): boolean {
  return /^(?!0{6})[0-9a-f]{12}$/.test(plainSerial(serialNumber));
}

/**
 * node-hid has no field for the bus, but only USB has interfaces. macOS may fail to find one, so there a pad that
 * would give its address over Bluetooth, and gives none, counts as USB too.
 */
export function transportOf(entry: HidEntry, model?: PadModel): HidTransport {
  if (entry.interface >= 0) return 'usb';
  return process.platform === 'darwin' && model?.givesAddress && !hasBluetoothAddress(entry)
    ? 'usb'
    : 'bluetooth';
}

/** All 0..1. */
export interface Amplitudes {
  left: number;
  right: number;
  leftTrigger?: number;
  rightTrigger?: number;
}

export function amplitudesOf(levels: Level[]): Amplitudes {
  const [left, right, leftTrigger, rightTrigger] = levels.map((level) => level.amplitude);
  return { left, right, leftTrigger, rightTrigger };
}

export interface Wave {
  /** 0..1 */
  amplitude: number;
  hz: number;
}

export function waveOf(
  { amplitude, frequency }: Level,
  [lowHz, highHz]: NonNullable<Motor['frequencyRangeHz']>,
): Wave {
  return { amplitude, hz: lerp(lowHz, highHz, frequency / 100) };
}

/** A report of `length` bytes that starts with `bytes` and is zero from there on. */
export function padded(length: number, bytes: ArrayLike<number>): Buffer {
  const report = Buffer.alloc(length);
  report.set(bytes);
  return report;
}

export function littleEndian16(value: number): number[] {
  return [value & 0xff, value >> 8];
}

/** The first input that passes the test. Others are skipped, since the system's driver talks to the pad too. */
export async function awaitInput(
  handle: HidHandle,
  timeoutMs: number,
  isWanted: (input: Buffer) => boolean = () => true,
): Promise<Buffer | undefined> {
  const deadlineMs = performance.now() + timeoutMs;
  for (let leftMs = timeoutMs; leftMs > 0; leftMs = deadlineMs - performance.now()) {
    const input = await handle.read(Math.ceil(leftMs));
    if (input?.length && isWanted(input)) return input;
  }
  return undefined;
}
