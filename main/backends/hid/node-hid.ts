import type { Device as HidEntry, HIDAsync } from 'node-hid';

export type HidDevice = Pick<HIDAsync, 'write' | 'read' | 'getFeatureReport' | 'sendFeatureReport' | 'close'>;

/** What we use of node-hid, whether it runs in this process or in a helper. */
export interface NodeHid {
  /** A product id of 0 matches any. */
  devicesAsync(vendorId: number, productId: number): Promise<HidEntry[]>;
  HIDAsync: { open(path: string, options: { nonExclusive: boolean }): Promise<HidDevice> };
}

/** What a helper process answers. A device is known by the number that opening it gave. */
export interface HelperCalls {
  /** Returns once the helper can take the other calls. */
  greet(): void;
  list: NodeHid['devicesAsync'];
  open(path: string, options: { nonExclusive: boolean }): Promise<number>;
  use(device: number, method: keyof HidDevice, input: unknown[]): Promise<unknown>;
}
