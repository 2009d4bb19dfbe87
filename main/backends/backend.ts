import type { Battery, DeviceDescription, Route } from '../../common/device';
import type { Level } from '../../common/playback/levels';
import type { Voice } from '../../common/playback/voice';

/** An open device that takes steps. */
export interface Output {
  readonly battery?: Battery;
  /** A write only passes the report on, and ends once it has been made elsewhere. */
  readonly isRelayed?: boolean;
  /** One level per motor of the profile. Rejects with the system's reason. */
  write(levels: Level[]): Promise<unknown>;
  /** Looks at a quiet device without moving it. Rejects if it is gone. */
  poll?(): Promise<void>;
  /** Switches its accelerometer on, or back as it was found, which closing does too. */
  sense?(isOn: boolean): Promise<void>;
  close(): Promise<void>;
}

/** As much of a voice as a device has been handed at once. Its times are the clock's. */
export interface Part {
  /** When the next part is due. */
  endMs: number;
  /** What the device was told to do at that time. */
  levelsAt(timeMs: number): Level[];
  /** Resolves once it is known how the part went: with the cause and the remedy, if the device did not play it. */
  outcome: Promise<string | undefined>;
}

/** An open device that takes a voice whole, and keeps the time itself. */
export interface VoiceOutput {
  /** Hands over the voice from this time on, in place of what its motors are playing. */
  play(voice: Voice, fromMs: number): Part;
  /** Ends what it plays. Never rejects. */
  stop(): Promise<void>;
}

interface Openable<Opened> {
  /** Where it is plugged in, which tells twins apart. Routes that can tell agree on it. */
  place: string;
  /** Changes when the device must be opened anew, as when it moves from Bluetooth to a cable. */
  address: string;
  /** Rejects with a message that names the cause and the remedy. */
  open(this: void): Promise<Opened>;
}

/** A pad as one route sees it. */
export interface FoundPad extends Openable<Output> {
  description: Omit<DeviceDescription, 'key' | 'formerKey'> & { route: Route };
  /** The same for one pad wherever it is plugged in. Twins without serial numbers share it. */
  identity: string;
  /** What Chromium calls it, if it may have been tuned under that name. */
  gamepadApiName?: string;
}

export interface StepDevice extends Openable<Output> {
  takes: 'steps';
  description: DeviceDescription;
}

export interface VoiceDevice extends Openable<VoiceOutput> {
  takes: 'voices';
  description: DeviceDescription;
  /** How long before its start a voice must be known. */
  leadMs: number;
}

/** A device as it is listed: once, and under its key. */
export type FoundDevice = StepDevice | VoiceDevice;

export interface Listing {
  pads: FoundPad[];
  /** Why some or all are missing, and the remedy. */
  faults: string[];
}

/** One route to pads. */
export interface Backend {
  readonly route: Route;
  /** Never opens or writes to a device, and never rejects. It may never end, though. */
  list(): Promise<Listing>;
}

/** A slot is one of several pads that a single device carries. */
export function identityOf(name: string, serialNumber = '', slot?: number): string {
  return `${name}:${plainSerial(serialNumber)}:${slot ?? ''}`;
}

export function plainSerial(serialNumber = ''): string {
  return serialNumber.toLowerCase().replace(/[:-]/g, '');
}
