import type { HIDAsync } from 'node-hid';
import type { DeviceProfile } from '../../../common/device';
import type { Level } from '../../../common/playback/levels';

export type HidTransport = 'usb' | 'bluetooth';

export type HidHandle = Pick<HIDAsync, 'write' | 'read' | 'getFeatureReport' | 'sendFeatureReport' | 'close'>;

/** A pad that is ready to rumble. */
export interface PadSession {
  rumble(levels: Level[]): Promise<unknown>;
  /** Hands the pad back to other programs, after the stop and before the handle closes. */
  release?(): Promise<unknown>;
}

export interface PadModel {
  name: string;
  vendorId: number;
  productIds: number[];
  profile(transport: HidTransport): DeviceProfile;
  /** Does whatever the pad needs before its first effect. The clock starts only after this. */
  connect(handle: HidHandle, transport: HidTransport): Promise<PadSession>;
}

export interface MotorPair {
  /** Both 0..1. */
  left: number;
  right: number;
}

export function pairOf([left, right]: Level[]): MotorPair {
  return { left: left.amplitude, right: right.amplitude };
}

/** A report of `length` bytes that starts with `bytes` and is zero from there on. */
export function padded(length: number, bytes: ArrayLike<number>): Buffer {
  const report = Buffer.alloc(length);
  report.set(bytes);
  return report;
}
