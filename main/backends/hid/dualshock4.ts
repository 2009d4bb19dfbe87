import { type Battery, HEAVY_AND_LIGHT } from '../../../common/device';
import { t } from '../../../common/language/translate';
import { quantise } from '../../../common/numbers';
import { UserError } from '../../../common/text';
import {
  type Amplitudes,
  amplitudesOf,
  awaitInput,
  type HidHandle,
  type HidTransport,
  padded,
  type PadModel,
  type PadSession,
} from './pad-model';
import {
  batteryPercent,
  BLUETOOTH_REPORT_BYTES,
  confirmTransport,
  EXTENDED_MODE_NOTICE,
  INPUT_WAIT_MS,
  isUsbInput,
  nudgeOf,
  signForBluetooth,
  SONY_VENDOR_ID,
  sonyProfile,
} from './sony';

const BLUETOOTH_REPORT_ID = 0x11;
const USB_REPORT_BYTES = 32;
/** The mask's other bits are for the light bar, which stays as it is. */
const MOTORS_ONLY = 0x01;
/** HID data, with a checksum, and input every 4 ms. */
const BLUETOOTH_FLAGS = 0xc4;
const NO_PAD_ON_DONGLE = { offset: 31, flag: 0x04 };
const BATTERY_FULL = 11;

export function dualShock4Report({ left, right }: Amplitudes, transport: HidTransport): Buffer {
  const body = [MOTORS_ONLY, 0, 0, quantise(right, 255), quantise(left, 255)];
  if (transport === 'usb') return padded(USB_REPORT_BYTES, [0x05, ...body]);
  return signForBluetooth(padded(BLUETOOTH_REPORT_BYTES, [BLUETOOTH_REPORT_ID, BLUETOOTH_FLAGS, 0, ...body]));
}

function batteryIn(input: Buffer): Battery | undefined {
  const state = isUsbInput(input) ? input[30] : input[0] === 0x11 ? input[32] : undefined;
  if (state === undefined || (state & 0x0f) > BATTERY_FULL) return undefined;
  return {
    percent: batteryPercent(state),
    isCharging: (state & 0x10) !== 0 && (state & 0x0f) < BATTERY_FULL,
  };
}

function sessionOn(handle: HidHandle, transport: HidTransport): PadSession {
  return {
    rumble: (levels) => handle.write(dualShock4Report(amplitudesOf(levels), transport)),
    nudge: nudgeOf(handle, transport, BLUETOOTH_REPORT_ID),
  };
}

const dualShock4: PadModel = {
  name: 'DualShock 4',
  vendorId: SONY_VENDOR_ID,
  productIds: [0x05c4, 0x09cc],
  givesAddress: true,
  sensorKind: 'dualshock4',
  bluetoothNotice: EXTENDED_MODE_NOTICE,
  profile: (transport) => sonyProfile(HEAVY_AND_LIGHT, transport),
  connect: async (handle, listed) => sessionOn(handle, await confirmTransport(handle, listed)),
  batteryIn,
};

export const DUALSHOCK4_MODELS: PadModel[] = [
  dualShock4,
  {
    ...dualShock4,
    name: 'DualShock 4 dongle',
    productIds: [0x0ba0],
    async connect(handle) {
      const input = await awaitInput(handle, INPUT_WAIT_MS);
      if (input && input[NO_PAD_ON_DONGLE.offset] & NO_PAD_ON_DONGLE.flag) {
        throw new UserError(t`No pad is connected to the dongle. Press the PS button, or pair one.`);
      }
      return sessionOn(handle, 'usb');
    },
  },
];
