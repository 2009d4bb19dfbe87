import { setTimeout as sleep } from 'node:timers/promises';
import { HEAVY_AND_LIGHT } from '../../../common/device';
import { quantise } from '../../../common/numbers';
import {
  type HidHandle,
  type HidTransport,
  type MotorPair,
  padded,
  type PadModel,
  type PadSession,
  pairOf,
} from './pad-model';
import {
  BLUETOOTH_REPORT_BYTES,
  confirmTransport,
  signForBluetooth,
  SONY_VENDOR_ID,
  sonyProfile,
} from './sony';

export type RumbleMode = 'improved' | 'legacy';

const BODY_BYTES = 47;
const LEGACY_RUMBLE = 0x01;
const RUMBLE_NOT_AUDIO = 0x02;
const IMPROVED_RUMBLE = { offset: 38, flag: 0x04 };
const FIRMWARE_REPORT = { id: 0x20, bytes: 64, versionOffset: 44 };
const FIRST_IMPROVED_FIRMWARE = 0x0224;

/** With no flag set, the pad goes back to audio haptics. */
export const RELEASE_BODY = Buffer.alloc(BODY_BYTES);

/** The flags for the lights stay 0, which leaves them as they are. */
export function rumbleBody({ left, right }: MotorPair, mode: RumbleMode): Buffer {
  const motors = [quantise(right, 255), quantise(left, 255)];
  // Legacy rumble is far stronger than other pads', so it is halved.
  if (mode === 'legacy')
    return padded(BODY_BYTES, [RUMBLE_NOT_AUDIO | LEGACY_RUMBLE, 0, ...motors.map((level) => level >> 1)]);
  const body = padded(BODY_BYTES, [RUMBLE_NOT_AUDIO, 0, ...motors]);
  body[IMPROVED_RUMBLE.offset] = IMPROVED_RUMBLE.flag;
  return body;
}

export function dualSenseReport(body: Buffer, transport: HidTransport, sequence: number): Buffer {
  if (transport === 'usb') return Buffer.from([0x02, ...body]);
  return signForBluetooth(padded(BLUETOOTH_REPORT_BYTES, [0x31, (sequence % 16) << 4, 0x10, ...body]));
}

async function readMode(handle: HidHandle): Promise<RumbleMode> {
  try {
    const report = await handle.getFeatureReport(FIRMWARE_REPORT.id, FIRMWARE_REPORT.bytes);
    return report.readUInt16LE(FIRMWARE_REPORT.versionOffset) >= FIRST_IMPROVED_FIRMWARE
      ? 'improved'
      : 'legacy';
  } catch {
    // Every firmware takes legacy rumble.
    return 'legacy';
  }
}

async function connect(handle: HidHandle, listed: HidTransport, knownMode?: RumbleMode): Promise<PadSession> {
  const transport = await confirmTransport(handle, listed);
  const mode = knownMode ?? (await readMode(handle));
  let sequence = 0;
  const send = (body: Buffer): Promise<number> => handle.write(dualSenseReport(body, transport, sequence++));
  if (transport === 'bluetooth') {
    // The first report switches the pad to its extended mode, and an effect sent with it is cut short.
    await send(RELEASE_BODY);
    await sleep(sonyProfile([], transport).gapMs + 1);
  }
  return { rumble: (levels) => send(rumbleBody(pairOf(levels), mode)), release: () => send(RELEASE_BODY) };
}

const dualSense: PadModel = {
  name: 'DualSense',
  vendorId: SONY_VENDOR_ID,
  productIds: [0x0ce6],
  profile: (transport) => sonyProfile(HEAVY_AND_LIGHT, transport),
  connect: (handle, transport) => connect(handle, transport),
};

export const DUALSENSE_MODELS: PadModel[] = [
  dualSense,
  {
    ...dualSense,
    name: 'DualSense Edge',
    productIds: [0x0df2],
    connect: (handle, transport) => connect(handle, transport, 'improved'),
  },
];
