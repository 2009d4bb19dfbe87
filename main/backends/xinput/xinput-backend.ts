import { HEAVY_AND_LIGHT, type Product } from '../../../common/device';
import { t } from '../../../common/language/translate';
import { messageOf, UserError } from '../../../common/text';
import type { Backend, FoundPad, Listing, Output } from '../backend';
import { ANY_XBOX_NAME, MICROSOFT_VENDOR_ID, XBOX_BLUETOOTH_GAP_MS, xboxModelOf } from '../xbox-products';
import { XInput, XINPUT_SLOTS } from './xinput';

/** An Xbox 360 pad takes a USB report every 8 ms. */
const USB_GAP_MS = 10;
/** A level holds, so this only takes the pad back from a program that has written to it since. */
const RESEND_MS = 1000;
/** Chromium gives this name to every XInput pad. */
const GAMEPAD_API_NAME = 'Xbox 360 Controller';

function outputOn(xinput: XInput, slot: number): Output {
  return {
    write: ([left, right]) => xinput.rumble(slot, left.amplitude, right.amplitude),
    async poll() {
      const isConnected = await xinput.isConnected(slot);
      if (!isConnected) throw new Error(t`not connected`);
    },
    close: () => Promise.resolve(),
  };
}

/** Windows takes a pad over Bluetooth only under Microsoft's own ids. */
function mayBeOnBluetooth(product: Product | undefined): boolean {
  if (!product) return true;
  if (product.vendorId !== MICROSOFT_VENDOR_ID) return false;
  return !xboxModelOf(product)?.usbIds.includes(product.productId);
}

function padIn(xinput: XInput, slot: number, product: Product | undefined): FoundPad {
  const name = xboxModelOf(product)?.name ?? ANY_XBOX_NAME;
  const gapMs = mayBeOnBluetooth(product) ? XBOX_BLUETOOTH_GAP_MS : USB_GAP_MS;
  return {
    description: {
      name,
      route: 'xinput',
      transport: 'xinput',
      profile: { motors: HEAVY_AND_LIGHT, gapMs, resendMs: RESEND_MS },
      product,
    },
    identity: `xinput:${name}`,
    gamepadApiName: GAMEPAD_API_NAME,
    // A pad keeps its slot for as long as it is connected.
    place: `xinput:${slot}`,
    address: `xinput:${slot}:${gapMs}`,
    open: () => Promise.resolve(outputOn(xinput, slot)),
  };
}

/** Xbox pads on Windows, however they are connected, and other pads in their Xbox mode. */
export class XInputBackend implements Backend {
  readonly route = 'xinput';
  private xinput?: XInput;

  async list(): Promise<Listing> {
    try {
      this.xinput ??= new XInput();
      const pads: FoundPad[] = [];
      for (const slot of XINPUT_SLOTS) {
        const isConnected = await this.xinput.isConnected(slot);
        if (!isConnected) continue;
        const product = await this.xinput.productIn(slot);
        pads.push(padIn(this.xinput, slot, product));
      }
      return { pads, faults: [] };
    } catch (error) {
      const cause =
        error instanceof UserError
          ? error.message
          : t`XInput failed (${messageOf(error)}). Use "Find other gamepads" in the window.`;
      return { pads: [], faults: [t`Xbox pads cannot be driven directly, because ${cause}`] };
    }
  }
}
