import { clamp } from '../../../common/numbers';
import { type HidTransport, padded, type Wave } from './pad-model';

/** Larger codes fit in the bytes, but can damage the actuator. */
const SAFE_AMPLITUDE_CODE = 100;
const LAST_LOW_BAND_STEP = 191;
const SILENT_LOW: Wave = { amplitude: 0, hz: 160 };
const SILENT_HIGH: Wave = { amplitude: 0, hz: 320 };

const frequencyStep = (hz: number): number => Math.round(32 * Math.log2(clamp(hz, 41, 1252) / 10));

/** The scale is logarithmic, in three ranges. */
export function amplitudeCode(amplitude: number): number {
  if (!(amplitude > 0)) return 0;
  if (amplitude < 0.1125) return Math.max(1, Math.round(4 * Math.log2(120 * amplitude)));
  if (amplitude < 0.225) return Math.round(16 * Math.log2(17 * amplitude));
  return Math.min(SAFE_AMPLITUDE_CODE, Math.round(32 * Math.log2(8.7 * amplitude)));
}

/** One actuator's four bytes. It plays a low and a high band together. */
export function bandBytes(low: Wave, high: Wave): number[] {
  const lowStep = clamp(frequencyStep(low.hz) - 64, 1, 127);
  const highStep = clamp(frequencyStep(high.hz) - 96, 1, 127);
  const lowCode = amplitudeCode(low.amplitude);
  const highCode = amplitudeCode(high.amplitude);
  return [
    (highStep * 4) % 256,
    2 * highCode + (highStep >> 6),
    lowStep + 128 * (lowCode % 2),
    64 + (lowCode >> 1),
  ];
}

/** Four zero bytes are not silence: this is. */
export const SILENCE = bandBytes(SILENT_LOW, SILENT_HIGH);

export function toneBytes(wave?: Wave): number[] {
  if (!wave || amplitudeCode(wave.amplitude) === 0) return SILENCE;
  return frequencyStep(wave.hz) <= LAST_LOW_BAND_STEP
    ? bandBytes(wave, SILENT_HIGH)
    : bandBytes(SILENT_LOW, wave);
}

const framed = (transport: HidTransport, bytes: number[]): Buffer =>
  padded(transport === 'usb' ? 64 : 49, bytes);

export function switchRumbleReport(
  transport: HidTransport,
  counter: number,
  left: number[],
  right: number[],
): Buffer {
  return framed(transport, [0x10, counter % 16, ...left, ...right]);
}

export function subcommandReport(
  transport: HidTransport,
  counter: number,
  subcommand: number,
  argument: number,
): Buffer {
  return framed(transport, [0x01, counter % 16, ...SILENCE, ...SILENCE, subcommand, argument]);
}

export function usbCommandReport(command: number): Buffer {
  return framed('usb', [0x80, command]);
}
