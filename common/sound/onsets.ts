// A strike makes many bands rise at once, so it shows as a peak in the flux. A peak is an onset if it is the
// largest nearby, is large against the whole sound, and stands out from the flux around it. It is then moved to
// the hop at which the level jumps most.

import { TRANSIENT_SLOT_MS } from '../effect/effect';
import type { Lane } from './features';
import { HOP_MS } from './sound';

/** Two onsets nearer than a transient's slot would be felt as one. */
const SPACING_HOPS = Math.ceil(TRANSIENT_SLOT_MS / HOP_MS);
const SURROUNDINGS_HOPS = 200 / HOP_MS;
/** The window sees an onset coming, so the flux peaks within this many hops of it. */
const REFINE_HOPS = 3;

/** At the default sensitivity: what an onset must be, against the fullest moment of the sound and against its own. */
const LEAST_OF_FULLEST = 0.1;
const LEAST_OF_OWN = 0.15;
/** A noise floor fills many bands, so its start is told from a strike by its level against the loudest. */
const LEAST_OF_LOUDEST = 0.016;
/** It must also stand this many times above the flux around it, which is how the threshold adapts to a busy sound. */
const LEAST_OVER_SURROUNDINGS = 2;

export const largestOf = (values: readonly number[]): number =>
  values.reduce((largest, value) => Math.max(largest, value), 0);

const around = (values: number[], hop: number, reach: number): number[] =>
  values.slice(Math.max(0, hop - reach), hop + reach + 1);

/** A sound that is cut off splashes across the bands as a strike does, but leaves little behind. */
function isCutOff({ peak }: Lane, hop: number): boolean {
  const levelAt = (at: number): number => (at < 0 ? 0 : largestOf(around(peak, at, 2)));
  return levelAt(hop + 2 * REFINE_HOPS) < levelAt(hop - 2 * REFINE_HOPS) / 4;
}

/** The hop nearby at which the level jumps most. */
function refined({ peak }: Lane, hop: number): number {
  const riseAt = (at: number): number => (peak[at] ?? 0) - Math.max(peak[at - 1] ?? 0, peak[at - 2] ?? 0);
  let best = hop;
  for (let at = Math.max(0, hop - REFINE_HOPS); at <= hop + REFINE_HOPS; at++)
    if (riseAt(at) > riseAt(best)) best = at;
  return best;
}

/** The hops at which something is struck. Each 25 points of sensitivity halve what that takes. */
export function findOnsets(
  lane: Lane,
  { fullest, loudest }: Record<'fullest' | 'loudest', number>,
  sensitivity: number,
): number[] {
  const { flux, fullness } = lane;
  const demand = sensitivity > 0 ? 2 ** ((50 - sensitivity) / 25) : Infinity;
  const leastPeak = demand * LEAST_OF_LOUDEST * loudest;
  const onsets: number[] = [];
  let previous = -Infinity;
  flux.forEach((value, hop) => {
    if (
      value <= demand * LEAST_OF_FULLEST * fullest ||
      value < Math.sqrt(demand) * LEAST_OF_OWN * fullness[hop]
    )
      return;
    if (hop - previous < SPACING_HOPS || value < largestOf(around(flux, hop, SPACING_HOPS - 1))) return;
    if (largestOf(around(lane.peak, hop, REFINE_HOPS)) < leastPeak || isCutOff(lane, hop)) return;
    const surroundings = around(flux, hop, SURROUNDINGS_HOPS);
    if (
      value <
      (LEAST_OVER_SURROUNDINGS * surroundings.reduce((sum, other) => sum + other)) /
        (2 * SURROUNDINGS_HOPS + 1)
    )
      return;
    previous = hop;
    onsets.push(refined(lane, hop));
  });
  return onsets;
}
