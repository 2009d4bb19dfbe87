import { crc32 } from 'node:zlib';
import type { Sensor } from '../../../common/device';
import type { Acceleration, MotionSample } from '../../../common/motion/samples';
import { BLUETOOTH_REPORT_BYTES, isUsbInput } from './sony';

const SONY_COUNTS_PER_G = 8192;
const SWITCH_COUNTS_PER_G = 4096;
const FULL_SCALE = 32_767;
const INPUT_CRC_SEED = crc32(Uint8Array.of(0xa1));
const CRC_OFFSET = BLUETOOTH_REPORT_BYTES - 4;
const SWITCH_FULL_STATE = 0x30;
const SWITCH_SAMPLE_OFFSETS = [13, 25, 37];

/** The offsets are those on USB. Bluetooth's header is longer by `bluetoothShift`. */
const SONY_LAYOUTS = {
  dualsense: {
    bluetoothId: 0x31,
    bluetoothShift: 1,
    offset: 22,
    clock: { offset: 28, bytes: 4, tickMs: 1 / 3000 },
  },
  dualshock4: {
    bluetoothId: 0x11,
    bluetoothShift: 2,
    offset: 19,
    clock: { offset: 10, bytes: 2, tickMs: 16 / 3000 },
  },
};

export interface MotionReport {
  /** The oldest first. */
  samples: Omit<MotionSample, 'timeMs'>[];
  /** The pad's own time, which starts again after `wrapMs`. */
  clock?: { timeMs: number; wrapMs: number };
}

function sampleAt(input: Buffer, offset: number, countsPerG: number): MotionReport['samples'][number] {
  const counts = [0, 2, 4].map((axis) => input.readInt16LE(offset + axis));
  return {
    g: counts.map((count) => count / countsPerG) as Acceleration,
    isClipped: counts.some((count) => Math.abs(count) >= FULL_SCALE),
  };
}

function sonyReport(kind: keyof typeof SONY_LAYOUTS, input: Buffer): MotionReport | undefined {
  const { bluetoothId, bluetoothShift, offset, clock } = SONY_LAYOUTS[kind];
  if (!isUsbInput(input)) {
    if (input[0] !== bluetoothId || input.length < BLUETOOTH_REPORT_BYTES) return undefined;
    if (input.readUInt32LE(CRC_OFFSET) !== crc32(input.subarray(0, CRC_OFFSET), INPUT_CRC_SEED))
      return undefined;
    // Without this bit, a DualShock 4's report has only sound.
    if (kind === 'dualshock4' && !(input[1] & 0x80)) return undefined;
  }
  const shift = isUsbInput(input) ? 0 : bluetoothShift;
  return {
    samples: [sampleAt(input, offset + shift, SONY_COUNTS_PER_G)],
    clock: {
      timeMs: input.readUIntLE(clock.offset + shift, clock.bytes) * clock.tickMs,
      wrapMs: 256 ** clock.bytes * clock.tickMs,
    },
  };
}

/** Undefined for a report that holds no motion. A Switch pad whose sensor is off sends zeros, which gravity never gives. */
export function motionIn(kind: Sensor['kind'], input: Buffer): MotionReport | undefined {
  if (kind !== 'switch') return sonyReport(kind, input);
  if (input[0] !== SWITCH_FULL_STATE || input.length < 49) return undefined;
  const samples = SWITCH_SAMPLE_OFFSETS.map((offset) => sampleAt(input, offset, SWITCH_COUNTS_PER_G));
  return samples.some(({ g }) => g.some(Boolean)) ? { samples } : undefined;
}
