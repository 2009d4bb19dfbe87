// Makes an effect from a sound's features. Its loudness becomes the intensity of curves, its spectral centre their
// frequency, and its onsets transients. The sound itself is not read again, so this is quick enough to follow a
// slider.

import { type Effect, type HapticEvent, sortedByStart } from '../effect/effect';
import type { Raster } from '../effect/raster';
import { clamp } from '../numbers';
import { eventsOfBeats } from './beats';
import type { Features, Lane } from './features';
import { findOnsets, largestOf } from './onsets';
import { type AnalysisSettings, DEFAULT_ANALYSIS, HOP_MS } from './sound';

/** The envelope rises at once, and takes this long to fall to a tenth: enough to bridge the cycles of a low tone. */
const RELEASE_MS = 100;
/** The loudest moment of the curves. The rest is headroom, in which a transient can still be felt. */
const CURVE_PEAK = 85;
/** No motor moves for less. */
const GATE = 1.5;
/** About -70 dB. A quieter sound is taken for silence, not turned up. */
const SILENT_PEAK = 3e-4;
/** The spectral centres that become frequency 0 and 100, with the octaves between spread evenly. */
const CENTRE_RANGE_HZ = [80, 6000];
const CENTRE_SMOOTHING_MS = 60;
/** A transient is as strong as the loudest hop this soon after it. */
const STRIKE_HOPS = 6;
const TOLERANCES = { coarsest: 16, finest: 0.5 };

export const isSilentSound = ({ lanes }: Features): boolean => largestOf(lanes.both.peak) < SILENT_PEAK;

function frequencyOf(centreHz: number): number {
  const [lowHz, highHz] = CENTRE_RANGE_HZ;
  return clamp((100 * Math.log(centreHz / lowHz)) / Math.log(highHz / lowHz), 0, 100);
}

function envelopeOf({ level: levels, centreHz }: Lane, scale: number): Raster {
  // A hop's level stands at its end, so that no curve swells before its sound. Silence closes the row.
  const raster = {
    intensity: new Float32Array(levels.length + 2),
    frequency: new Float32Array(levels.length + 2),
  };
  const release = 0.1 ** (HOP_MS / RELEASE_MS);
  const keep = Math.exp(-HOP_MS / CENTRE_SMOOTHING_MS);
  let level = 0;
  let weight = 0;
  let weighted = 0;
  levels.forEach((value, hop) => {
    level = Math.max(value, level * release);
    // Loud hops count most, so that the noise in a pause does not bend the curve.
    weight = weight * keep + value;
    weighted = weighted * keep + value * frequencyOf(centreHz[hop]);
    const intensity = Math.min(100, level * scale * CURVE_PEAK);
    raster.intensity[hop + 1] = intensity < GATE ? 0 : intensity;
    raster.frequency[hop + 1] = weighted / weight || 0;
  });
  // A sound that is trimmed to its attack starts at its strength, with no ramp.
  for (const row of [raster.intensity, raster.frequency]) row[0] = row[1];
  return raster;
}

export function effectOfSound(
  features: Features,
  { sensitivity, detail, strength, isStereo }: AnalysisSettings,
): Effect {
  if (isSilentSound(features)) return { events: [] };
  const { lanes } = features;
  // Both sides share one scale, so that their balance is kept.
  const loudest = largestOf(lanes.both.peak);
  const fullest = largestOf(lanes.both.fullness);
  const scale = strength / 100 / largestOf(lanes.both.level);
  const tolerance = TOLERANCES.coarsest * (TOLERANCES.finest / TOLERANCES.coarsest) ** (detail / 100);
  const events = (isStereo ? (['left', 'right'] as const) : (['both'] as const)).flatMap((side) => {
    const lane = lanes[side];
    const onsets = findOnsets(lane, { fullest, loudest }, sensitivity);
    // A beat is an event of its own, whether or not it gets a transient.
    const beats =
      sensitivity < DEFAULT_ANALYSIS.sensitivity
        ? findOnsets(lane, { fullest, loudest }, DEFAULT_ANALYSIS.sensitivity)
        : onsets;
    const transients = onsets.map((hop): HapticEvent => ({
      type: 'transient',
      startMs: hop * HOP_MS,
      intensity: Math.round(
        Math.min(100, strength * Math.sqrt(largestOf(lane.peak.slice(hop, hop + STRIKE_HOPS)) / loudest)),
      ),
      frequency: Math.round(frequencyOf(lane.centreHz[Math.min(hop + 1, lane.peak.length - 1)])),
      side,
    }));
    return [...eventsOfBeats(envelopeOf(lane, scale), beats, tolerance, side), ...transients];
  });
  return { events: sortedByStart(events) };
}
