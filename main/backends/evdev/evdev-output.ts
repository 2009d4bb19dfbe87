import { close, constants, open, write } from 'node:fs';
import { getSystemErrorName, promisify } from 'node:util';
import { t } from '../../../common/language/translate';
import { quantise } from '../../../common/numbers';
import type { Level } from '../../../common/playback/levels';
import { callOffThread, loadKoffi, type NativeFunction } from '../../native/koffi';
import type { Output } from '../backend';
import { WORD_BYTES } from './input-nodes';

export const EVDEV_RESEND_MS = 50;
/** The kernel ends the effect this long after the last report, so a frozen process leaves no motor on. */
const EFFECT_LENGTH_MS = 3 * EVDEV_RESEND_MS;

// The numbers and layouts are those of linux/input.h.
const EV_FF = 0x15;
const FF_RUMBLE = 0x50;
const NEW_EFFECT = -1;
const Effect = { bytes: 40 + WORD_BYTES, type: 0, id: 2, length: 10, strong: 16, weak: 18 };
const TIME_BYTES = 2 * WORD_BYTES;
const Event = { bytes: TIME_BYTES + 8, type: TIME_BYTES, code: TIME_BYTES + 2, value: TIME_BYTES + 4 };
const EVIOCSFF = 0x4000_4580 + (Effect.bytes << 16);
const EVIOCGVERSION = 0x8004_4501;

const openNode = promisify(open);
const writeNode = promisify(write);
const closeNode = promisify(close);

/** One rumble effect on an open event node. Closing the node, even by a kill, stops and erases it. */
export class EvdevOutput implements Output {
  private readonly effect = Buffer.alloc(Effect.bytes);
  private readonly playEvent = Buffer.alloc(Event.bytes);

  private constructor(
    private readonly fd: number,
    private readonly ioctl: NativeFunction,
  ) {
    this.effect.writeUInt16LE(FF_RUMBLE, Effect.type);
    // The first upload writes the effect's id here, and later ones reuse it.
    this.effect.writeInt16LE(NEW_EFFECT, Effect.id);
    this.effect.writeUInt16LE(EFFECT_LENGTH_MS, Effect.length);
    this.playEvent.writeUInt16LE(EV_FF, Event.type);
    this.playEvent.writeInt32LE(1, Event.value);
  }

  static async open(path: string): Promise<EvdevOutput> {
    // The process's own symbols, which need no name for the C library.
    const ioctl = loadKoffi().load(null).func('int ioctl(int fd, unsigned long request, void *argument)');
    const fd = await openNode(path, constants.O_RDWR | constants.O_NONBLOCK);
    return new EvdevOutput(fd, ioctl);
  }

  /** A stop is played like any level, since the kernel can lose a real stop that follows an upload. */
  async write([left, right]: Level[]): Promise<void> {
    this.effect.writeUInt16LE(quantise(left.amplitude, 0xffff), Effect.strong);
    this.effect.writeUInt16LE(quantise(right.amplitude, 0xffff), Effect.weak);
    await this.control(EVIOCSFF, this.effect);
    this.playEvent.writeUInt16LE(this.effect.readInt16LE(Effect.id), Event.code);
    await writeNode(this.fd, this.playEvent);
  }

  poll(): Promise<void> {
    return this.control(EVIOCGVERSION, Buffer.alloc(4));
  }

  close(): Promise<void> {
    return closeNode(this.fd);
  }

  private async control(request: number, argument: Buffer): Promise<void> {
    const { returned, errno } = await callOffThread(this.ioctl, this.fd, request, argument);
    if (returned >= 0) return;
    const name = getSystemErrorName(-errno);
    throw new Error(name === 'ENOSPC' ? t`${name}: other programs hold all of its effects` : name);
  }
}
