import type { StepDevice, FoundPad } from './backend';

const seatOf = ({ identity, place }: FoundPad): string => `${identity} at ${place}`;

/** Before Xbox pads were driven directly, their key was Chromium's name for them and their order among equals. */
function formerKeyOf(pad: FoundPad, pads: FoundPad[]): string | undefined {
  if (pad.gamepadApiName === undefined) return undefined;
  const equals = pads.filter((other) => other.gamepadApiName === pad.gamepadApiName);
  return `gamepad:${pad.gamepadApiName}:${equals.indexOf(pad)}`;
}

/** Gives each pad its key. Twins are numbered as they come, and each keeps its number while it keeps its place. */
export class PadKeys {
  private readonly seatsByKey = new Map<string, string>();
  /** Each is settled once, so that a pad does not take over the tuning of a twin that leaves. */
  private readonly formerKeys = new Map<string, string | undefined>();

  assign(pads: FoundPad[]): StepDevice[] {
    const takenSeats = new Set(pads.map(seatOf));
    return pads.map((pad) => {
      const key = this.knownKeyOf(pad) ?? this.claimKey(pad, takenSeats);
      if (!this.formerKeys.has(key)) this.formerKeys.set(key, formerKeyOf(pad, pads));
      const { description, place, address, open } = pad;
      return {
        takes: 'steps',
        description: { ...description, key, formerKey: this.formerKeys.get(key) },
        place,
        address,
        open,
      };
    });
  }

  private knownKeyOf(pad: FoundPad): string | undefined {
    for (const [key, seat] of this.seatsByKey) if (seat === seatOf(pad)) return key;
    return undefined;
  }

  /** The first key whose owner is away, since a pad that comes back elsewhere cannot be told from a new one. */
  private claimKey(pad: FoundPad, takenSeats: Set<string>): string {
    for (let twin = 1; ; twin++) {
      const key = `${pad.identity}:${twin}`;
      if (takenSeats.has(this.seatsByKey.get(key) ?? '')) continue;
      this.seatsByKey.set(key, seatOf(pad));
      return key;
    }
  }
}
