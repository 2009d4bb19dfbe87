import type { Device as HidEntry } from 'node-hid';
import { messageOf } from '../../../common/text';
import type { Backend, FoundDevice, Output } from '../backend';
import { PAD_MODELS } from './models';
import type { HidTransport, PadModel } from './pad-model';

type NodeHid = typeof import('node-hid');

const GENERIC_DESKTOP = 1;
const JOYSTICK_OR_GAMEPAD = [4, 5];

function modelOf({ vendorId, productId, usagePage, usage }: HidEntry): PadModel | undefined {
  const isPad = !usagePage || (usagePage === GENERIC_DESKTOP && JOYSTICK_OR_GAMEPAD.includes(usage ?? 0));
  return isPad
    ? PAD_MODELS.find((model) => model.vendorId === vendorId && model.productIds.includes(productId))
    : undefined;
}

async function openPad(
  hid: NodeHid,
  path: string,
  model: PadModel,
  transport: HidTransport,
): Promise<Output> {
  // macOS would otherwise take the pad away from every other program.
  const handle = await hid.HIDAsync.open(path, { nonExclusive: true }).catch((error: unknown) => {
    throw new Error(
      `It could not be opened (${messageOf(error)}). Check that you may use it, and reconnect it.`,
    );
  });
  try {
    const session = await model.connect(handle, transport);
    return {
      write: (levels) => session.rumble(levels),
      poll: async () => void (await handle.read(0)),
      async close() {
        await session.release?.().catch(() => undefined);
        await handle.close();
      },
    };
  } catch (error) {
    await handle.close();
    throw new Error(`It did not answer (${messageOf(error)}). Reconnect it.`, { cause: error });
  }
}

export class HidBackend implements Backend {
  private keysByPath = new Map<string, string>();

  constructor(private readonly loadHid: () => Promise<NodeHid>) {}

  async list(): Promise<FoundDevice[]> {
    try {
      const hid = await this.loadHid();
      return this.padsAmong(hid, await hid.devicesAsync());
    } catch {
      return [];
    }
  }

  private padsAmong(hid: NodeHid, entries: HidEntry[]): FoundDevice[] {
    const paths = new Set(entries.map((entry) => entry.path));
    this.keysByPath = new Map([...this.keysByPath].filter(([path]) => paths.has(path)));
    const pads = new Map<string, FoundDevice>();
    for (const entry of entries) {
      const model = modelOf(entry);
      const { path } = entry;
      if (!model || !path) continue;
      const transport = entry.interface >= 0 ? 'usb' : 'bluetooth';
      pads.set(path, {
        description: {
          key: this.keyOf(entry, path),
          name: model.name,
          transport,
          profile: model.profile(transport),
        },
        address: path,
        open: () => openPad(hid, path, model, transport),
      });
    }
    return [...pads.values()];
  }

  /** Pads without a serial number of their own are told apart by the order in which they came. */
  private keyOf({ vendorId, productId, serialNumber = '' }: HidEntry, path: string): string {
    let key = this.keysByPath.get(path);
    const taken = new Set(this.keysByPath.values());
    for (let twin = 1; key === undefined; twin++) {
      const candidate = `hid:${vendorId}:${productId}:${serialNumber}:${twin}`;
      if (!taken.has(candidate)) key = candidate;
    }
    this.keysByPath.set(path, key);
    return key;
  }
}
