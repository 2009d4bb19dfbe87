import { clamp } from '../numbers';
import type { Stereo } from './render';

const FULL_SCALE = 32_767;

/** 16 bits, left and right in turn: how a sound is kept and sent between threads. */
export function framesOf([left, right]: Stereo): Int16Array<ArrayBuffer> {
  const frames = new Int16Array(2 * left.length);
  for (let index = 0; index < left.length; index++) {
    frames[2 * index] = clamp(left[index], -1, 1) * FULL_SCALE;
    frames[2 * index + 1] = clamp(right[index], -1, 1) * FULL_SCALE;
  }
  return frames;
}

export function samplesOf(frames: Int16Array): Stereo {
  const left = new Float32Array(frames.length / 2);
  const right = new Float32Array(frames.length / 2);
  for (let index = 0; index < left.length; index++) {
    left[index] = frames[2 * index] / FULL_SCALE;
    right[index] = frames[2 * index + 1] / FULL_SCALE;
  }
  return [left, right];
}
