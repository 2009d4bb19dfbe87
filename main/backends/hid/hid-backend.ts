import { accessSync, constants } from 'node:fs';
import type { Device as HidEntry } from 'node-hid';
import { codeOf } from '../../files/file-errors';
import type { Backend, FoundDevice, Listing } from '../backend';
import { explainLoadFailure, explainOpenFailure, NO_PERMISSION } from './faults';
import { HidOutput } from './hid-output';
import { PAD_MODELS } from './models';
import { declaresGamepad, type PadModel, transportOf } from './pad-model';

type NodeHid = Pick<typeof import('node-hid'), 'devicesAsync' | 'HIDAsync'>;

interface Pad {
  entry: HidEntry;
  path: string;
  model: PadModel;
  /** The same for one pad on any transport, as far as the listing tells. */
  identity: string;
  hasAddress: boolean;
}

/** A real Bluetooth address, and not the 000000000001 that every Switch pad gives on USB. */
const ADDRESS = /^(?!0{6})[0-9a-f]{12}$/;

function padOf(entry: HidEntry): Pad[] {
  const { vendorId, productId, path } = entry;
  const model = PAD_MODELS.find(
    (known) => known.vendorId === vendorId && known.productIds.includes(productId),
  );
  if (!model || !path || !(model.accepts ? model.accepts(entry) : declaresGamepad(entry))) return [];
  const serial = (entry.serialNumber ?? '').toLowerCase().replace(/[:-]/g, '');
  const identity = `${model.name}:${serial}:${model.slotOf?.(entry) ?? ''}`;
  return [{ entry, path, model, identity, hasAddress: ADDRESS.test(serial) }];
}

/** A path is listed once for each usage, and a pad on a cable may be listed over Bluetooth too. */
function distinct(pads: Pad[]): Pad[] {
  const wired = new Set(
    pads.filter((pad) => pad.hasAddress && transportOf(pad.entry) === 'usb').map((pad) => pad.identity),
  );
  const kept = pads.filter((pad) => transportOf(pad.entry) === 'usb' || !wired.has(pad.identity));
  return [...new Map(kept.map((pad) => [pad.path, pad])).values()];
}

function isDenied(path: string): boolean {
  try {
    if (process.platform === 'linux') accessSync(path, constants.R_OK | constants.W_OK);
    return false;
  } catch (error) {
    return codeOf(error) === 'EACCES';
  }
}

async function open(hid: NodeHid, { path, model, entry }: Pad): Promise<HidOutput> {
  if (isDenied(path)) throw new Error(NO_PERMISSION);
  // macOS would otherwise take the pad away from every other program.
  const device = await hid.HIDAsync.open(path, { nonExclusive: true }).catch((error: unknown) => {
    throw new Error(explainOpenFailure(error), { cause: error });
  });
  return new HidOutput(device, model, transportOf(entry)).connect();
}

export class HidBackend implements Backend {
  private keysByPath = new Map<string, string>();

  constructor(private readonly loadHid: () => Promise<NodeHid>) {}

  async list(): Promise<Listing> {
    try {
      // The binary loads at the first call, not at the import.
      const hid = await this.loadHid();
      const pads = distinct((await hid.devicesAsync()).flatMap(padOf));
      const isStillThere = ([path, key]: [string, string]): boolean =>
        pads.some((pad) => pad.path === path && key.startsWith(pad.identity));
      this.keysByPath = new Map([...this.keysByPath].filter(isStillThere));
      return { devices: pads.map((pad) => this.describe(hid, pad)) };
    } catch (error) {
      return { devices: [], fault: explainLoadFailure(error) };
    }
  }

  private describe(hid: NodeHid, pad: Pad): FoundDevice {
    const { entry, model, path } = pad;
    const transport = transportOf(entry);
    return {
      description: {
        key: this.keyOf(pad),
        name: model.slotOf ? `${model.name}, slot ${model.slotOf(entry)}` : model.name,
        transport,
        profile: model.profile(transport),
        product: { vendorId: entry.vendorId, productId: entry.productId },
        hasAudioHaptics: transport === 'usb' && model.hasAudioHaptics,
        notice: transport === 'bluetooth' ? model.bluetoothNotice : undefined,
        ...(isDenied(path) && { fault: NO_PERMISSION, needsUdevRules: true }),
      },
      address: path,
      open: () => open(hid, pad),
    };
  }

  /** Pads without a serial number of their own are told apart by the order in which they came. */
  private keyOf({ identity, path }: Pad): string {
    let key = this.keysByPath.get(path);
    const taken = new Set(this.keysByPath.values());
    for (let twin = 1; key === undefined; twin++)
      if (!taken.has(`${identity}:${twin}`)) key = `${identity}:${twin}`;
    this.keysByPath.set(path, key);
    return key;
  }
}
