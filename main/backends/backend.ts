import type { Battery, DeviceDescription } from '../../common/device';
import type { Level } from '../../common/playback/levels';

/** An open device. Any rejection means that it is gone. */
export interface Output {
  readonly battery?: Battery;
  /** One level per motor of the profile. */
  write(levels: Level[]): Promise<unknown>;
  /** Looks at a quiet device without writing to it. */
  poll?(): Promise<void>;
  close(): Promise<void>;
}

export interface FoundDevice {
  description: DeviceDescription;
  /** Changes when the device must be opened anew, as when it moves from Bluetooth to a cable. */
  address: string;
  /** Rejects with a message that names the cause and the remedy. */
  open(): Promise<Output>;
}

export interface Listing {
  devices: FoundDevice[];
  /** Why there are none, and the remedy. */
  fault?: string;
}

export interface Backend {
  /** Never opens or writes to a device, and never rejects. */
  list(): Promise<Listing>;
}
