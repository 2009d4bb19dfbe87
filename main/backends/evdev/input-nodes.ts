import { readFile } from 'node:fs/promises';
import type { Product } from '../../../common/device';
import { namesIn, readAttribute } from '../sysfs';

const INPUT_CLASS = '/sys/class/input';
const FF_RUMBLE = 0x50n;
/** The codes from BTN_JOYSTICK to the last gamepad button. A tablet's own vibrator has none of them. */
const PAD_BUTTONS = 0xffff_ffffn << 0x120n;
const BUSES: Partial<Record<number, InputNode['bus']>> = { 3: 'usb', 5: 'bluetooth' };
/** The kernel prints a bit mask in words of the reader's size. */
export const WORD_BYTES = ['arm', 'ia32'].includes(process.arch) ? 4 : 8;

/** An event node of a pad that the kernel can rumble. */
export interface InputNode {
  path: string;
  /** The driver's name for it. */
  name: string;
  product: Product;
  bus?: 'usb' | 'bluetooth';
  serialNumber: string;
  /** The maker's and the product's name as the USB device gives them, if it gives both. */
  usbName?: string;
  /** The USB port and interface, which outlast a reconnect. A receiver has an interface for each of its pads. */
  port?: string;
  /** The same pad's HID node, if it has one. */
  hidrawPath?: string;
}

/** The words are hex, and the highest comes first. */
function readMask(path: string): bigint {
  const words = readAttribute(path).split(' ');
  const digits = words.map((word) => word.padStart(2 * WORD_BYTES, '0'));
  return BigInt(`0x${digits.join('')}`);
}

function isRumblingPad(folder: string): boolean {
  const canRumble = ((readMask(`${folder}/capabilities/ff`) >> FF_RUMBLE) & 1n) === 1n;
  return canRumble && (readMask(`${folder}/capabilities/key`) & PAD_BUTTONS) !== 0n;
}

/** Off this thread, and one at a time, since the kernel makes a reader wait while the USB device is busy. */
async function readUsbStrings(folder: string): Promise<{ serialNumber: string; name?: string }> {
  async function read(attribute: string): Promise<string> {
    const text = await readFile(`${folder}/${attribute}`, 'utf8').catch(() => '');
    return text.trim();
  }
  const serialNumber = await read('serial');
  const maker = await read('manufacturer');
  const product = await read('product');
  return { serialNumber, name: maker && product ? `${maker} ${product}` : undefined };
}

async function describe(node: string): Promise<InputNode> {
  const folder = `${INPUT_CLASS}/${node}/device`;
  const readId = (name: string): number => parseInt(readAttribute(`${folder}/id/${name}`), 16);
  const bus = BUSES[readId('bustype')];
  const hidraw = namesIn(`${folder}/device/hidraw`)?.at(0);
  const usbFolder = hidraw ? `${folder}/device/../..` : `${folder}/device/..`;
  const usbInterface = readAttribute(`${folder}/device/bInterfaceNumber`);
  const usb = bus === 'usb' ? await readUsbStrings(usbFolder) : undefined;
  return {
    path: `/dev/input/${node}`,
    name: readAttribute(`${folder}/name`),
    product: { vendorId: readId('vendor'), productId: readId('product') },
    bus,
    // xpad gives no serial number of its own.
    serialNumber: readAttribute(`${folder}/uniq`) || (usb?.serialNumber ?? ''),
    usbName: usb?.name,
    port: usbInterface ? `${readAttribute(`${folder}/phys`)}:${usbInterface}` : undefined,
    hidrawPath: hidraw && `/dev/${hidraw}`,
  };
}

/** Reads sysfs alone, so no pad is opened. */
export async function findRumblingNodes(): Promise<InputNode[]> {
  const names = (namesIn(INPUT_CLASS) ?? [])
    .filter((name) => name.startsWith('event') && isRumblingPad(`${INPUT_CLASS}/${name}/device`))
    .sort((first, second) => first.length - second.length || first.localeCompare(second));
  const nodes: InputNode[] = [];
  for (const name of names) nodes.push(await describe(name));
  // One that was unplugged meanwhile has no ids left to read.
  return nodes.filter(({ product }) => !Number.isNaN(product.productId));
}
