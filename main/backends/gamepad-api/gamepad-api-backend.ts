import { HEAVY_AND_LIGHT, type Product, triggerPair } from '../../../common/device';
import { GAMEPAD_RESEND_MS, type GamepadWrite, type OfferedGamepad } from '../../../common/gamepad-api';
import type { FoundPad, Output } from '../backend';
import { modelOf } from '../hid/models';
import { ANY_XBOX_NAME, XBOX_BLUETOOTH_GAP_MS, xboxModelOf } from '../xbox-products';

/** On Windows and macOS an id often has no numbers. */
function productIn(id: string): Product | undefined {
  const numbers = /Vendor: ([0-9a-f]{4}) Product: ([0-9a-f]{4})/i.exec(id);
  return numbers ? { vendorId: parseInt(numbers[1], 16), productId: parseInt(numbers[2], 16) } : undefined;
}

const placeOf = (slot: number): string => `gamepad-api:${slot}`;

const chromiumNameIn = (id: string): string =>
  id.replace(/\s*\([^()]*(GAMEPAD|Vendor:)[^()]*\)\s*$/, '') || 'Gamepad';

/** Chromium prefers a pad's USB strings, which can be as poor as "Controller", and calls every XInput pad a 360. */
function nameOf(id: string, product: Product | undefined): string {
  const known = product && (xboxModelOf(product) ?? modelOf(product));
  if (known) return known.name;
  return /XInput/i.test(id) ? ANY_XBOX_NAME : chromiumNameIn(id);
}

/** The pads that a page drives for us. Unlike other routes it is told of them, and so has no listing to wait for. */
export class GamepadApiBackend {
  pads: FoundPad[] = [];
  private readonly unanswered = new Map<number, { slot: number; resolve: () => void }>();
  private writes = 0;

  constructor(private readonly send: (write: GamepadWrite) => void) {}

  offer(gamepads: OfferedGamepad[]): void {
    this.pads = gamepads.map((gamepad) => this.describe(gamepad));
    for (const [writeId, { slot }] of this.unanswered) if (!this.isOffered(slot)) this.confirm(writeId);
  }

  confirm(writeId: number): void {
    this.unanswered.get(writeId)?.resolve();
    this.unanswered.delete(writeId);
  }

  private isOffered(slot: number): boolean {
    return this.pads.some(({ place }) => place === placeOf(slot));
  }

  private describe({ slot, id, hasTriggers }: OfferedGamepad): FoundPad {
    const product = productIn(id);
    const motors = hasTriggers ? [...HEAVY_AND_LIGHT, ...triggerPair()] : HEAVY_AND_LIGHT;
    // It may be an Xbox pad on Bluetooth.
    const profile = { motors, gapMs: XBOX_BLUETOOTH_GAP_MS, resendMs: GAMEPAD_RESEND_MS };
    return {
      description: {
        name: nameOf(id, product),
        route: 'gamepad-api',
        transport: 'gamepad-api',
        profile,
        product,
      },
      identity: `gamepad-api:${id}`,
      gamepadApiName: chromiumNameIn(id),
      place: placeOf(slot),
      address: `${placeOf(slot)}:${motors.length}`,
      open: () => Promise.resolve(this.outputOn(slot)),
    };
  }

  /** Waiting for the page's answer keeps the gap at the pad, and lets nothing queue behind a stall. */
  private outputOn(slot: number): Output {
    return {
      isRelayed: true,
      write: (levels) =>
        new Promise<void>((resolve) => {
          const writeId = this.writes++;
          const amplitudes = levels.map(({ amplitude }) => amplitude);
          this.send({ writeId, slot, amplitudes, sentEpochMs: Date.now() });
          if (this.isOffered(slot)) this.unanswered.set(writeId, { slot, resolve });
          else resolve();
        }),
      close: () => Promise.resolve(),
    };
  }
}
