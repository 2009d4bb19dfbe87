// The low cut and the high cut are each a Butterworth filter of the fourth order, made of two biquad sections. A
// section keeps its state between blocks, so a sound can be filtered as it streams.

import type { Stereo } from './render';
import type { Cuts } from './sound';

/** Two sections with these resonances make a Butterworth filter, of 24 dB an octave. */
const SECTION_QS = [0.5412, 1.3066];
/** Nearer to half the rate than this, a section is unstable. */
const HIGHEST_SHARE = 0.45;

/** One biquad section, with the coefficients of the usual bilinear design. */
function section(isLowCut: boolean, shareOfRate: number, q: number): (samples: Float32Array) => void {
  const cosine = Math.cos(2 * Math.PI * shareOfRate);
  const alpha = Math.sin(2 * Math.PI * shareOfRate) / (2 * q);
  const outer = (isLowCut ? 1 + cosine : 1 - cosine) / 2 / (1 + alpha);
  const middle = isLowCut ? -2 * outer : 2 * outer;
  const firstPole = (-2 * cosine) / (1 + alpha);
  const secondPole = (1 - alpha) / (1 + alpha);
  const state = new Float64Array(2);
  return (samples) => {
    for (let index = 0; index < samples.length; index++) {
      const input = Number.isFinite(samples[index]) ? samples[index] : 0;
      const output = outer * input + state[0];
      state[0] = middle * input - firstPole * output + state[1];
      state[1] = outer * input - secondPole * output;
      samples[index] = output;
    }
  };
}

/** What it returns filters a sound block by block, and leaves the given blocks as they are. */
export function cutFilter({ lowCutHz, highCutHz }: Cuts, sampleRate: number): (samples: Stereo) => Stereo {
  const sectionsOf = (isLowCut: boolean, hz: number): ReturnType<typeof section>[] =>
    SECTION_QS.map((q) => section(isLowCut, Math.min(HIGHEST_SHARE, hz / sampleRate), q));
  const chains = [0, 1].map(() => [
    ...(lowCutHz ? sectionsOf(true, lowCutHz) : []),
    ...(highCutHz ? sectionsOf(false, highCutHz) : []),
  ]);
  if (chains[0].length === 0) return (samples) => samples;
  return (samples) =>
    samples.map((channel, side) => {
      const copy = channel.slice();
      for (const filter of chains[side]) filter(copy);
      return copy;
    }) as Stereo;
}
