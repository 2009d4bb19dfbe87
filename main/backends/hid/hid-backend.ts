import type { Device as HidEntry } from 'node-hid';
import { isDenied } from '../access';
import { type Backend, type FoundPad, identityOf, type Listing } from '../backend';
import { explainLoadFailure, explainOpenFailure, NO_PERMISSION } from './faults';
import { HidOutput } from './hid-output';
import { modelOf } from './models';
import type { NodeHid } from './node-hid';
import {
  declaresGamepad,
  hasBluetoothAddress,
  type HidTransport,
  type PadModel,
  transportOf,
} from './pad-model';
import { HidSurvey } from './survey';

interface Pad {
  entry: HidEntry;
  path: string;
  model: PadModel;
  /** The same for one pad on any transport, as far as the listing tells. */
  identity: string;
  transport: HidTransport;
}

function padOf(entry: HidEntry): Pad[] {
  const { path, serialNumber } = entry;
  const model = modelOf(entry);
  if (!model || !path || !(model.accepts ? model.accepts(entry) : declaresGamepad(entry))) return [];
  const identity = identityOf(model.name, serialNumber, model.slotOf?.(entry));
  return [{ entry, path, model, identity, transport: transportOf(entry, model) }];
}

/** A path is listed once for each usage, and a pad on a cable may be listed over Bluetooth too. */
function distinct(pads: Pad[]): Pad[] {
  const wired = new Set(
    pads
      .filter((pad) => hasBluetoothAddress(pad.entry) && pad.transport === 'usb')
      .map((pad) => pad.identity),
  );
  const kept = pads.filter((pad) => pad.transport === 'usb' || !wired.has(pad.identity));
  return [...new Map(kept.map((pad) => [pad.path, pad])).values()];
}

async function open(survey: HidSurvey, { path, model, transport }: Pad): Promise<HidOutput> {
  if (isDenied(path)) throw new Error(NO_PERMISSION.text);
  const hid = await survey.freeHid();
  // macOS would otherwise take the pad away from every other program.
  const device = await hid.HIDAsync.open(path, { nonExclusive: true }).catch((error: unknown) => {
    throw new Error(explainOpenFailure(error), { cause: error });
  });
  return new HidOutput(device, model, transport).connect();
}

function describe(survey: HidSurvey, pad: Pad): FoundPad {
  const { entry, model, path, identity, transport } = pad;
  return {
    description: {
      name: model.slotOf ? `${model.name}, slot ${model.slotOf(entry)}` : model.name,
      route: 'hid',
      transport,
      profile: model.profile(transport),
      product: { vendorId: entry.vendorId, productId: entry.productId },
      sensor: model.sensorKind && { kind: model.sensorKind, path },
      hasAudioHaptics: transport === 'usb' && model.hasAudioHaptics,
      notice: transport === 'bluetooth' ? model.bluetoothNotice : undefined,
      ...(isDenied(path) && { fault: NO_PERMISSION.text, needsUdevRules: true }),
    },
    identity,
    place: path,
    address: path,
    open: () => open(survey, pad),
  };
}

/** On Linux this is the order in which the pads came, whichever maker was asked first. */
const byPath = (first: Pad, second: Pad): number =>
  first.path.length - second.path.length || (first.path < second.path ? -1 : 1);

export class HidBackend implements Backend {
  readonly route = 'hid';
  private survey?: HidSurvey;

  constructor(private readonly loadHid: () => Promise<NodeHid>) {}

  async list(): Promise<Listing> {
    try {
      this.survey ??= new HidSurvey(await this.loadHid());
      const { survey } = this;
      const { entries, faults } = await survey.list();
      const pads = distinct(entries.flatMap(padOf)).sort(byPath);
      return { pads: pads.map((pad) => describe(survey, pad)), faults };
    } catch (error) {
      return { pads: [], faults: [explainLoadFailure(error)] };
    }
  }
}
