import type { Product } from '../../../common/device';
import { quantise } from '../../../common/numbers';
import { callOffThread, loadKoffi, type NativeFunction } from '../../native/koffi';

export const XINPUT_SLOTS = [0, 1, 2, 3];

const SUCCESS = 0;
const NOT_CONNECTED = 1167;
/** XInputGetCapabilitiesEx has no name and no documentation, but SDL and many others rely on it. */
const CAPABILITIES_EX_ORDINAL = 108;
const CapabilitiesEx = { bytes: 32, vendorId: 20, productId: 22 };

/** The few calls of Windows' XInput that rumble needs. Each runs off this thread, since each asks a driver. */
export class XInput {
  private readonly getCapabilities: NativeFunction;
  private readonly getCapabilitiesEx?: NativeFunction;
  private readonly setState: NativeFunction;

  constructor() {
    // By its full path, so that no file of that name in the working folder is loaded.
    const library = loadKoffi().load(`${process.env.SystemRoot ?? 'C:\\Windows'}\\System32\\xinput1_4.dll`);
    const declare = (name: string | number, input: string[]): NativeFunction =>
      library.func('__stdcall', name, 'uint32', input);
    this.getCapabilities = declare('XInputGetCapabilities', ['uint32', 'uint32', 'void *']);
    this.setState = declare('XInputSetState', ['uint32', 'void *']);
    try {
      this.getCapabilitiesEx = declare(CAPABILITIES_EX_ORDINAL, ['uint32', 'uint32', 'uint32', 'void *']);
    } catch {
      // Pads work without it, under a general name.
    }
  }

  async isConnected(slot: number): Promise<boolean> {
    const { returned } = await callOffThread(
      this.getCapabilities,
      slot,
      0,
      Buffer.alloc(CapabilitiesEx.bytes),
    );
    return returned === SUCCESS;
  }

  async productIn(slot: number): Promise<Product | undefined> {
    if (!this.getCapabilitiesEx) return undefined;
    const capabilities = Buffer.alloc(CapabilitiesEx.bytes);
    const { returned } = await callOffThread(this.getCapabilitiesEx, 1, slot, 0, capabilities);
    const vendorId = capabilities.readUInt16LE(CapabilitiesEx.vendorId);
    const productId = capabilities.readUInt16LE(CapabilitiesEx.productId);
    return returned === SUCCESS && productId !== 0 ? { vendorId, productId } : undefined;
  }

  /** The amplitudes are 0..1, and hold until the next call. */
  async rumble(slot: number, heavy: number, light: number): Promise<void> {
    const speeds = Uint16Array.of(quantise(heavy, 0xffff), quantise(light, 0xffff));
    const { returned } = await callOffThread(this.setState, slot, speeds);
    if (returned !== SUCCESS)
      throw new Error(returned === NOT_CONNECTED ? 'not connected' : `Windows error ${returned}`);
  }
}
