// An effect as each kind of Android's `VibrationEffect`, for Kotlin and for XML. A waveform and an envelope are
// drawn from the signal's mean over short cells, whose length doubles until the result fits. Primitives stand in
// for taps, one each.

import { type Effect, effectLengthMs, type HapticEvent, type TransientEvent } from '../../effect/effect';
import { type EnvelopePoint, simplify } from '../../effect/envelope';
import { inCells, type Raster, rasteriseMono } from '../../effect/raster';
import { t } from '../../language/translate';
import { lerp, quantise, roundTo } from '../../numbers';
import {
  type ControlPoint,
  MAX_AMPLITUDE,
  type Primitive,
  type PrimitiveName,
  PRIMITIVES,
  type WaveformStep,
} from '../../target-models/android';
import { monoTransients } from '../fitting/mono';

const WAVEFORM_STEP_MS = 10;
/** More of either would pass the 64 KB that a JVM method may have. */
const MAX_WAVEFORM_STEPS = 3000;
const MAX_CONTROL_POINTS = 2000;
/** The segments that every device with envelopes plays as they are. Android splits longer ones, and long envelopes. */
const SEGMENT_MS = { shortest: 20, longest: 1000 };
const ENVELOPE_TOLERANCES = [0.5, 1, 2, 4];

function stepsOf(raster: Raster, cellMs: number): WaveformStep[] {
  const steps: WaveformStep[] = [];
  for (const intensity of inCells(raster, cellMs).intensity) {
    const amplitude = quantise(intensity / 100, MAX_AMPLITUDE);
    const last = steps.at(-1);
    if (last?.amplitude === amplitude) last.durationMs += cellMs;
    else steps.push({ durationMs: cellMs, amplitude });
  }
  return steps;
}

/** A waveform has no frequency, so a sharper transient becomes a shorter pulse, of 36 down to 12 ms. */
const asPulse = (event: HapticEvent): HapticEvent =>
  event.type === 'transient'
    ? { ...event, type: 'continuous', durationMs: lerp(36, 12, event.frequency / 100) }
    : event;

export function waveformOf(effect: Effect): { steps: WaveformStep[]; notes: string[] } {
  const raster = rasteriseMono(effect.events.map(asPulse), Math.ceil(Math.max(1, effectLengthMs(effect))));
  for (let cellMs = WAVEFORM_STEP_MS; ; cellMs *= 2) {
    const steps = stepsOf(raster, cellMs);
    if (steps.length > MAX_WAVEFORM_STEPS) continue;
    const note = t`To fit ${MAX_WAVEFORM_STEPS} steps, each step of the waveform is ${cellMs} ms long.`;
    return { steps, notes: cellMs > WAVEFORM_STEP_MS ? [note] : [] };
  }
}

function controlPointsOf(corners: EnvelopePoint[], longestMs: number): ControlPoint[] {
  return corners.slice(1).flatMap((to, index) => {
    const from = corners[index];
    const parts = Math.max(1, Math.ceil((to.timeMs - from.timeMs) / longestMs));
    const along = (key: keyof EnvelopePoint, part: number): number => lerp(from[key], to[key], part / parts);
    return Array.from({ length: parts }, (_, part) => ({
      durationMs: Math.round(along('timeMs', part + 1)) - Math.round(along('timeMs', part)),
      intensity: roundTo(along('intensity', part + 1), 2),
      frequency: roundTo(along('frequency', part + 1), 2),
    }));
  });
}

function betweenZeros(values: Float32Array): Float32Array {
  const framed = new Float32Array(values.length + 2);
  framed.set(values, 1);
  return framed;
}

/** The points after the silence that every envelope starts from. The last is silent too, or Android throws. */
export function envelopeOf(effect: Effect): { points: ControlPoint[]; notes: string[] } {
  const raster = rasteriseMono(effect.events, Math.ceil(effectLengthMs(effect)));
  for (let cellMs = SEGMENT_MS.shortest; ; cellMs *= 2) {
    const cells = inCells(raster, cellMs);
    const framed = { intensity: betweenZeros(cells.intensity), frequency: betweenZeros(cells.frequency) };
    for (const tolerance of ENVELOPE_TOLERANCES) {
      const corners = simplify(framed, tolerance, cellMs);
      if (corners.length > MAX_CONTROL_POINTS) continue;
      const short = controlPointsOf(corners, SEGMENT_MS.longest);
      const points = short.length <= MAX_CONTROL_POINTS ? short : controlPointsOf(corners, Infinity);
      return {
        points,
        notes: [t`An envelope's points are at least ${cellMs} ms apart, so transients are blurred.`],
      };
    }
  }
}

/** The nearest in frequency, of those that are strong enough. */
function primitiveFor({ intensity, frequency }: TransientEvent): PrimitiveName {
  const distance = (name: PrimitiveName): number => Math.abs(PRIMITIVES[name].frequency - frequency);
  return (['click', 'tick', 'low_tick'] as const)
    .filter((name) => PRIMITIVES[name].intensity >= intensity)
    .reduce((best, name) => (distance(name) < distance(best) ? name : best), 'click');
}

/** Undefined unless the effect is all taps, with room for each. */
export function primitivesOf(effect: Effect): Primitive[] | undefined {
  const felt = effect.events.filter(({ intensity }) => intensity > 0);
  if (felt.length === 0 || felt.some(({ type }) => type === 'continuous')) return undefined;
  let endMs = 0;
  const primitives = monoTransients({ events: felt }).map((tap) => {
    const name = primitiveFor(tap);
    const delayMs = tap.startMs - endMs;
    endMs = tap.startMs + PRIMITIVES[name].durationMs;
    return { name, scale: roundTo(tap.intensity / PRIMITIVES[name].intensity, 4), delayMs };
  });
  return primitives.every(({ delayMs }) => delayMs >= 0) ? primitives : undefined;
}
