import type { Battery, DeviceDescription, Route } from '../../common/device';
import type { Level } from '../../common/playback/levels';

/** An open device. */
export interface Output {
  readonly battery?: Battery;
  /** A write only passes the report on, and ends once it has been made elsewhere. */
  readonly isRelayed?: boolean;
  /** One level per motor of the profile. Rejects with the system's reason. */
  write(levels: Level[]): Promise<unknown>;
  /** Looks at a quiet device without moving it. Rejects if it is gone. */
  poll?(): Promise<void>;
  close(): Promise<void>;
}

interface Openable {
  /** Where it is plugged in, which tells twins apart. Routes that can tell agree on it. */
  place: string;
  /** Changes when the device must be opened anew, as when it moves from Bluetooth to a cable. */
  address: string;
  /** Rejects with a message that names the cause and the remedy. */
  open(this: void): Promise<Output>;
}

/** A pad as one route sees it. */
export interface FoundPad extends Openable {
  description: Omit<DeviceDescription, 'key' | 'formerKey'> & { route: Route };
  /** The same for one pad wherever it is plugged in. Twins without serial numbers share it. */
  identity: string;
  /** What Chromium calls it, if it may have been tuned under that name. */
  gamepadApiName?: string;
}

/** A device as it is listed: once, and under its key. */
export interface FoundDevice extends Openable {
  description: DeviceDescription;
}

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
