import { type Battery, HEAVY_AND_LIGHT, triggerPair } from '../../../common/device';
import { clamp, quantise } from '../../../common/numbers';
import {
  type Amplitudes,
  amplitudesOf,
  type HidHandle,
  type HidTransport,
  padded,
  type PadModel,
  type PadSession,
  type Wave,
  waveOf,
} from './pad-model';
import {
  batteryPercent,
  BLUETOOTH_REPORT_BYTES,
  confirmTransport,
  EXTENDED_MODE_NOTICE,
  isUsbInput,
  nudgeOf,
  signForBluetooth,
  SONY_VENDOR_ID,
  sonyProfile,
} from './sony';

export type RumbleMode = 'improved' | 'legacy';

const USB_REPORT_ID = 0x02;
const BLUETOOTH_REPORT_ID = 0x31;
const BODY_BYTES = 47;
const LEGACY_RUMBLE = 0x01;
const RUMBLE_NOT_AUDIO = 0x02;
const IMPROVED_RUMBLE = { offset: 38, flag: 0x04 };
const FIRMWARE_REPORT = { id: 0x20, bytes: 64, versionOffset: 44 };
const FIRST_IMPROVED_FIRMWARE = 0x0224;
const APPLY_TRIGGERS = 0x0c;
const TRIGGER_OFFSETS = { right: 10, left: 21 };
const TriggerEffect = { off: 0x05, vibration: 0x26 };
const TRIGGER_ZONES = 10;
const TRIGGER_RANGE_HZ: [number, number] = [20, 160];

/** With no flag set, the pad goes back to audio haptics. */
export const RELEASE_BODY = Buffer.alloc(BODY_BYTES);

/** The flags for the lights stay 0, which leaves them as they are. */
export function rumbleBody({ left, right }: Amplitudes, mode: RumbleMode): Buffer {
  const motors = [quantise(right, 255), quantise(left, 255)];
  // Legacy rumble is far stronger than other pads', so it is halved.
  if (mode === 'legacy')
    return padded(BODY_BYTES, [RUMBLE_NOT_AUDIO | LEGACY_RUMBLE, 0, ...motors.map((level) => level >> 1)]);
  const body = padded(BODY_BYTES, [RUMBLE_NOT_AUDIO, 0, ...motors]);
  body[IMPROVED_RUMBLE.offset] = IMPROVED_RUMBLE.flag;
  return body;
}

/** The vibration is felt while the trigger is pulled into a zone from `startZone` on. */
type TriggerWave = Wave & { startZone?: number };

function triggerBlock(wave?: TriggerWave): Buffer {
  const strength = quantise(wave?.amplitude ?? 0, 8);
  if (!wave?.hz || strength === 0) return padded(11, [TriggerEffect.off]);
  let zones = 0;
  let strengths = 0;
  for (let zone = wave.startZone ?? 0; zone < TRIGGER_ZONES; zone++) {
    zones |= 1 << zone;
    strengths |= (strength - 1) << (3 * zone);
  }
  const block = padded(11, [TriggerEffect.vibration]);
  block.writeUInt16LE(zones, 1);
  block.writeUInt32LE(strengths, 3);
  block[9] = clamp(Math.round(wave.hz), 1, 255);
  return block;
}

export function withTriggers(body: Buffer, left?: TriggerWave, right?: TriggerWave): Buffer {
  const result = Buffer.from(body);
  result[0] |= APPLY_TRIGGERS;
  result.set(triggerBlock(left), TRIGGER_OFFSETS.left);
  result.set(triggerBlock(right), TRIGGER_OFFSETS.right);
  return result;
}

export function dualSenseReport(body: Buffer, transport: HidTransport, sequence: number): Buffer {
  const isUsb = transport === 'usb';
  const header = isUsb ? [USB_REPORT_ID] : [BLUETOOTH_REPORT_ID, (sequence % 16) << 4, 0x10];
  const report = padded(isUsb ? header.length + BODY_BYTES : BLUETOOTH_REPORT_BYTES, header);
  report.set(body, header.length);
  return isUsb ? report : signForBluetooth(report);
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

async function connect(handle: HidHandle, listed: HidTransport, findMode = readMode): Promise<PadSession> {
  const transport = await confirmTransport(handle, listed);
  const mode = await findMode(handle);
  let sequence = 0;
  const send = (body: Buffer): Promise<number> => handle.write(dualSenseReport(body, transport, sequence++));
  // The first report switches the pad to its extended mode, and an effect sent with it is cut short.
  if (transport === 'bluetooth') await send(RELEASE_BODY);
  // Until we use the triggers, they keep whatever a game has set. From then on, each stop turns them off.
  let ownsTriggers = false;
  return {
    rumble(levels) {
      const body = rumbleBody(amplitudesOf(levels), mode);
      const [, , left, right] = levels;
      ownsTriggers ||= left.amplitude + right.amplitude > 0;
      if (!ownsTriggers) return send(body);
      return send(withTriggers(body, waveOf(left, TRIGGER_RANGE_HZ), waveOf(right, TRIGGER_RANGE_HZ)));
    },
    release: () => send(RELEASE_BODY),
    nudge: nudgeOf(handle, transport, BLUETOOTH_REPORT_ID),
  };
}

function batteryIn(input: Buffer): Battery | undefined {
  const state = isUsbInput(input) ? input[53] : input[0] === 0x31 ? input[54] : undefined;
  if (state === undefined || state >> 4 > 2) return undefined;
  return { percent: state >> 4 === 2 ? 100 : batteryPercent(state), isCharging: state >> 4 === 1 };
}

const dualSense: PadModel = {
  name: 'DualSense',
  vendorId: SONY_VENDOR_ID,
  productIds: [0x0ce6],
  givesAddress: true,
  bluetoothNotice: EXTENDED_MODE_NOTICE,
  hasAudioHaptics: true,
  sensorKind: 'dualsense',
  batteryIn,
  profile: (transport) => sonyProfile([...HEAVY_AND_LIGHT, ...triggerPair(TRIGGER_RANGE_HZ)], transport),
  connect: (handle, transport) => connect(handle, transport),
};

export const DUALSENSE_MODELS: PadModel[] = [
  dualSense,
  {
    ...dualSense,
    name: 'DualSense Edge',
    productIds: [0x0df2],
    connect: (handle, transport) => connect(handle, transport, () => Promise.resolve('improved')),
  },
];
