import { HEAVY_AND_LIGHT, triggerPair } from '../../common/device';
import { HOSTED_RESEND_MS, type HostedPad, type HostedWrite } from '../../common/hosted';
import type { Backend, FoundDevice, Listing } from './backend';
import { NINTENDO_VENDOR_ID } from './hid/switch';
import { idealProfile, NO_OUTPUT } from './virtual';

/** What the window offers to play. */
export interface Hosting {
  pads: HostedPad[];
  /** The pad whose voice coils it plays through an audio output. */
  hdKey?: string;
}

/** Rumble would shut out the pad's audio haptics, so it is only released, which is what closing a pad does. */
function inHdMode(pad: FoundDevice): FoundDevice {
  return {
    description: { ...pad.description, profile: idealProfile(), isAudio: true },
    address: `${pad.address}:hd`,
    async open() {
      await (await pad.open()).close();
      return NO_OUTPUT;
    },
  };
}

/** Chromium joins two Joy-Cons into one pad with an id of its own, so for Nintendo the vendor is enough. */
function isSameProduct({ description: first }: FoundDevice, { description: second }: FoundDevice): boolean {
  if (!first.product || first.product.vendorId !== second.product?.vendorId) return false;
  return (
    first.product.productId === second.product.productId || first.product.vendorId === NINTENDO_VENDOR_ID
  );
}

/**
 * Adds the pads that the window reaches through the Gamepad API to those of a direct backend.
 * A pad that both see is listed once: directly if that works, and else through the window.
 */
export class HostedBackend implements Backend {
  hosting: Hosting = { pads: [] };

  constructor(
    private readonly direct: Backend,
    private readonly send: (write: HostedWrite) => void,
  ) {}

  async list(): Promise<Listing> {
    const listing = await this.direct.list();
    const usable = listing.devices.filter(({ description }) => !description.fault);
    const hosted = this.hosting.pads
      .map((pad) => this.describe(pad))
      .filter((pad) => !usable.some((other) => isSameProduct(pad, other)));
    const direct = listing.devices.filter((pad) => !hosted.some((other) => isSameProduct(pad, other)));
    return {
      ...listing,
      devices: [
        ...direct.map((pad) =>
          pad.description.hasAudioHaptics && pad.description.key === this.hosting.hdKey ? inHdMode(pad) : pad,
        ),
        ...hosted,
      ],
    };
  }

  private describe({ slot, name, product, hasTriggers }: HostedPad): FoundDevice {
    const motors = hasTriggers ? [...HEAVY_AND_LIGHT, ...triggerPair()] : HEAVY_AND_LIGHT;
    // The API gives no serial number, so equal pads are told apart by their order.
    const twin = this.hosting.pads.filter((pad) => pad.name === name && pad.slot < slot).length;
    // It may be an Xbox pad on Bluetooth, whose firmware takes no faster reports.
    const profile = { motors, gapMs: 50, resendMs: HOSTED_RESEND_MS };
    return {
      description: { key: `gamepad:${name}:${twin}`, name, transport: 'gamepad-api', profile, product },
      address: `${slot}:${motors.length}`,
      open: () =>
        Promise.resolve({
          write: (levels) =>
            Promise.resolve(this.send({ slot, amplitudes: levels.map(({ amplitude }) => amplitude) })),
          close: () => Promise.resolve(),
        }),
    };
  }
}
