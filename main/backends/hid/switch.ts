import { setTimeout as sleep } from 'node:timers/promises';
import { actuatorPair, type Battery, type Motor } from '../../../common/device';
import { t, translatable } from '../../../common/language/translate';
import { UserError } from '../../../common/text';
import {
  awaitInput,
  type HidHandle,
  type HidTransport,
  type PadModel,
  type PadSession,
  waveOf,
} from './pad-model';
import { subcommandReport, switchRumbleReport, toneBytes, usbCommandReport } from './switch-reports';
import { sensorSwitch } from './switch-sensor';

export const NINTENDO_VENDOR_ID = 0x057e;

/** The actuators take 41 to 1252 Hz, but are weak far from their resonances at 160 and 320. */
const RANGE_HZ: [number, number] = [80, 320];
const REPLY_WAIT_MS = 300;
const TRIES = 5;
const STREAM_WAIT_MS = 30;
const MACOS_HANDSHAKE_MS = 250;

const Usb = { status: 0x01, handshake: 0x02, highSpeed: 0x03, stayOnUsb: 0x04 };
const Input = { subcommandReply: 0x21, fullState: 0x30, usbReply: 0x81 };
const ENABLE_VIBRATION = 0x48;

type Layout = 'left' | 'right' | 'pair';
/** By the type that the status reply gives. 0 is an empty slot of the charging grip. */
const LAYOUTS: (Layout | undefined)[] = [undefined, 'left', 'right', 'pair'];

async function ask(
  handle: HidHandle,
  request: () => Buffer,
  isReply: (input: Buffer) => boolean,
  tries: number,
): Promise<Buffer | undefined> {
  for (let attempt = 0; attempt < tries; attempt++) {
    await handle.write(request());
    const reply = await awaitInput(handle, REPLY_WAIT_MS, isReply);
    if (reply) return reply;
  }
  return undefined;
}

function usbCommand(handle: HidHandle, command: number, tries = TRIES): Promise<Buffer | undefined> {
  return ask(
    handle,
    () => usbCommandReport(command),
    (input) => input[0] === Input.usbReply && input[1] === command,
    tries,
  );
}

/** Only the charging grip must be asked, and some clones of other pads would not answer. */
async function askLayout(handle: HidHandle): Promise<Layout> {
  const status = await usbCommand(handle, Usb.status);
  if (!status) throw new Error(t`no answer to the status request`);
  const layout = LAYOUTS[status[3]];
  if (!layout) throw new UserError(t`This side of the grip is empty. Slide a Joy-Con in.`);
  return layout;
}

async function shakeHandsOverUsb(handle: HidHandle, known?: Layout): Promise<Layout> {
  // If state is streaming already, another driver has shaken hands.
  const isStreaming = await awaitInput(handle, STREAM_WAIT_MS, (input) => input[0] === Input.fullState);
  let layout = known;
  layout ??= await askLayout(handle);
  if (isStreaming) return layout;
  const reply = await usbCommand(handle, Usb.handshake);
  if (!reply) throw new Error(t`no answer to the USB handshake`);
  // Some pads answer neither of these, and work all the same.
  await usbCommand(handle, Usb.highSpeed, 1);
  await usbCommand(handle, Usb.handshake, 1);
  await handle.write(usbCommandReport(Usb.stayOnUsb));
  return layout;
}

async function connect(handle: HidHandle, transport: HidTransport, known?: Layout): Promise<PadSession> {
  if (process.platform === 'darwin') await sleep(MACOS_HANDSHAKE_MS);
  const layout = transport === 'usb' ? await shakeHandsOverUsb(handle, known) : known;
  let counter = 0;
  const subcommand = (number: number, argument: number, tries = TRIES): Promise<unknown> =>
    ask(
      handle,
      () => subcommandReport(transport, counter++, number, argument),
      (input) => input[0] === Input.subcommandReply && input[14] === number && input[13] >= 0x80,
      tries,
    );
  // Clones obey this without answering.
  await subcommand(ENABLE_VIBRATION, 1);
  const sense = sensorSwitch(handle, transport, subcommand);
  return {
    sense,
    release: () => sense(false),
    rumble(levels) {
      const [first, second] = levels.map((level) => waveOf(level, RANGE_HZ));
      const [left, right] = layout === 'right' ? [undefined, first] : [first, second];
      return handle.write(switchRumbleReport(transport, counter++, toneBytes(left), toneBytes(right)));
    },
  };
}

function batteryIn(input: Buffer): Battery | undefined {
  if (input[0] !== Input.subcommandReply && input[0] !== Input.fullState) return undefined;
  return { percent: Math.min(100, (input[2] >> 5) * 25), isCharging: (input[2] & 0x10) !== 0 };
}

function model(name: string, productId: number, layout?: Layout): PadModel {
  const single: Motor = {
    name: translatable('Actuator'),
    side: 'both',
    kind: 'actuator',
    frequencyRangeHz: RANGE_HZ,
  };
  const motors = layout === 'pair' ? actuatorPair(RANGE_HZ) : [single];
  return {
    name,
    vendorId: NINTENDO_VENDOR_ID,
    productIds: [productId],
    givesAddress: true,
    sensorKind: 'switch',
    // Faster writes drop the Bluetooth link, and without resends the rumble dies away.
    profile: (transport) =>
      transport === 'usb' ? { motors, gapMs: 30, resendMs: 50 } : { motors, gapMs: 60, resendMs: 60 },
    connect: (handle, transport) => connect(handle, transport, layout),
    batteryIn,
  };
}

export const SWITCH_MODELS: PadModel[] = [
  model('Switch Pro Controller', 0x2009, 'pair'),
  model('Joy-Con (L)', 0x2006, 'left'),
  model('Joy-Con (R)', 0x2007, 'right'),
  { ...model('Joy-Con in grip', 0x200e), slotOf: (entry) => entry.interface + 1 },
];
