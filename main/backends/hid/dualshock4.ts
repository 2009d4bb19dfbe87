import { HEAVY_AND_LIGHT } from '../../../common/device';
import { quantise } from '../../../common/numbers';
import { type HidTransport, type MotorPair, padded, type PadModel, pairOf } from './pad-model';
import {
  BLUETOOTH_REPORT_BYTES,
  confirmTransport,
  signForBluetooth,
  SONY_VENDOR_ID,
  sonyProfile,
} from './sony';

const USB_REPORT_BYTES = 32;
/** The mask's other bits are for the light bar, which stays as it is. */
const MOTORS_ONLY = 0x01;
/** HID data, with a checksum, and input every 4 ms. */
const BLUETOOTH_FLAGS = 0xc4;

export function dualShock4Report({ left, right }: MotorPair, transport: HidTransport): Buffer {
  const body = [MOTORS_ONLY, 0, 0, quantise(right, 255), quantise(left, 255)];
  if (transport === 'usb') return padded(USB_REPORT_BYTES, [0x05, ...body]);
  return signForBluetooth(padded(BLUETOOTH_REPORT_BYTES, [0x11, BLUETOOTH_FLAGS, 0, ...body]));
}

export const DUALSHOCK4_MODELS: PadModel[] = [
  {
    name: 'DualShock 4',
    vendorId: SONY_VENDOR_ID,
    productIds: [0x05c4, 0x09cc],
    profile: (transport) => sonyProfile(HEAVY_AND_LIGHT, transport),
    async connect(handle, listed) {
      const transport = await confirmTransport(handle, listed);
      return { rumble: (levels) => handle.write(dualShock4Report(pairOf(levels), transport)) };
    },
  },
];
