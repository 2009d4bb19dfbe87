// A sound card's clock runs a little fast or slow. So each block is stretched by a small share of how late the
// sound is, and the sound keeps to the effect's clock without a jump.

import { clamp } from '../numbers';

/** How much faster or slower a sound may run to catch up. It is three cents, which nobody hears. */
const MOST_SLIP = 0.002;
/** Of the error that is left, this share is taken out with each block. A reading jitters, so it is not all. */
const SHARE_PER_BLOCK = 0.05;

export function stretchedFrames(blockFrames: number, lateFrames: number): number {
  const most = MOST_SLIP * blockFrames;
  return blockFrames - Math.round(clamp(SHARE_PER_BLOCK * lateFrames, -most, most));
}
