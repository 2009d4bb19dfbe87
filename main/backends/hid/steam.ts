import type { Device as HidEntry } from 'node-hid';
import { actuatorPair } from '../../../common/device';
import { t } from '../../../common/language/translate';
import { quantise } from '../../../common/numbers';
import { UserError } from '../../../common/text';
import {
  type Amplitudes,
  amplitudesOf,
  awaitInput,
  declaresGamepad,
  type HidHandle,
  littleEndian16,
  padded,
  type PadModel,
  type PadSession,
} from './pad-model';

const VALVE_VENDOR_ID = 0x28de;
const FIRST_VENDOR_PAGE = 0xff00;
const DECK_PAD_INTERFACE = 2;
const RECEIVER_INTERFACES = [2, 3, 4, 5];
const INPUT_WAIT_MS = 300;
/** The Steam Controller stops about 50 ms after its last report, and a write or a timer can be 15 ms late. */
const CONTROLLER_RESEND_MS = 30;
/** The Deck's time-out is not known. Resends nearer its gap would crowd out the reports that matter. */
const DECK_RESEND_MS = 40;

const word = (level: number): number[] => littleEndian16(quantise(level, 0xffff));

export function steamDeckReport({ left, right }: Amplitudes): Buffer {
  return padded(65, [0x00, 0xeb, 0x09, 0, 0, 0, ...word(left), ...word(right), 0x02, 0]);
}

export function steamControllerReport({ left, right }: Amplitudes): Buffer {
  return Buffer.from([0x80, 0, 0, 0, ...word(left), 0, ...word(right), 0]);
}

/** Valve's pads declare no gamepad, and share their ids with a keyboard and a mouse that must stay closed. */
const isPadEntry = (entry: HidEntry): boolean =>
  (entry.usagePage ?? 0) >= FIRST_VENDOR_PAGE || declaresGamepad(entry);

function controllerSession(handle: HidHandle): PadSession {
  return { rumble: (levels) => handle.write(steamControllerReport(amplitudesOf(levels))) };
}

const controller: PadModel = {
  name: 'Steam Controller',
  vendorId: VALVE_VENDOR_ID,
  productIds: [0x1302, 0x1303],
  accepts: isPadEntry,
  profile: () => ({ motors: actuatorPair(), gapMs: 10, resendMs: CONTROLLER_RESEND_MS }),
  connect: (handle) => Promise.resolve(controllerSession(handle)),
};

export const STEAM_MODELS: PadModel[] = [
  {
    name: 'Steam Deck',
    vendorId: VALVE_VENDOR_ID,
    productIds: [0x1205],
    accepts: (entry) => (entry.usagePage ? isPadEntry(entry) : entry.interface === DECK_PAD_INTERFACE),
    profile: () => ({ motors: actuatorPair(), gapMs: 20, resendMs: DECK_RESEND_MS }),
    async connect(handle) {
      const input = await awaitInput(handle, INPUT_WAIT_MS);
      if (!input) throw new Error(t`it sends no input`);
      return { rumble: (levels) => handle.sendFeatureReport(steamDeckReport(amplitudesOf(levels))) };
    },
  },
  controller,
  {
    ...controller,
    name: 'Steam Controller receiver',
    productIds: [0x1304, 0x1305],
    accepts: (entry) => isPadEntry(entry) && RECEIVER_INTERFACES.includes(entry.interface),
    slotOf: (entry) => RECEIVER_INTERFACES.indexOf(entry.interface) + 1,
    async connect(handle) {
      const input = await awaitInput(handle, INPUT_WAIT_MS);
      if (input) return controllerSession(handle);
      throw new UserError(t`No controller is on this slot. Switch one on, or choose another slot.`);
    },
  },
];
