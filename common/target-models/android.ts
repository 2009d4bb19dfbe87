// How Android plays each kind of `VibrationEffect`, by AOSP's documentation. Nothing was measured on a phone.

import { DEFAULT_FREQUENCY, type HapticEvent, type Tone } from '../effect/effect';
import { eventFromTracks, steady, type Track } from '../effect/track';
import { roundTo } from '../numbers';

export const MAX_AMPLITUDE = 255;

export interface WaveformStep {
  durationMs: number;
  /** 0..255. */
  amplitude: number;
}

/** It is reached `durationMs` after the point before. */
export interface ControlPoint extends Tone {
  durationMs: number;
}

interface PrimitiveShape extends Tone {
  durationMs: number;
  /** Evenly spaced over its length. A transient has none. */
  gains?: number[];
}

/** Each maker tunes its own. These are typical lengths and strengths, and the frequencies are our estimate. */
export const PRIMITIVES = {
  click: { durationMs: 12, intensity: 100, frequency: 60 },
  tick: { durationMs: 5, intensity: 50, frequency: 90 },
  low_tick: { durationMs: 12, intensity: 25, frequency: 15 },
  thud: { durationMs: 300, intensity: 100, frequency: 10, gains: [1, 0] },
  spin: { durationMs: 150, intensity: 100, frequency: 30, gains: [0.5, 1, 0.5] },
  quick_rise: { durationMs: 150, intensity: 100, frequency: 50, gains: [0, 1] },
  slow_rise: { durationMs: 500, intensity: 100, frequency: 50, gains: [0, 1] },
  quick_fall: { durationMs: 100, intensity: 100, frequency: 50, gains: [0.5, 1, 0] },
} satisfies Record<string, PrimitiveShape>;
export type PrimitiveName = keyof typeof PRIMITIVES;

export interface Primitive {
  name: PrimitiveName;
  /** 0..1. */
  scale: number;
  /** From the end of the primitive before, or from its start if `countsFromStart`. */
  delayMs: number;
  countsFromStart?: boolean;
}

const once = (name: PrimitiveName, scale: number, delayMs = 0): Primitive => ({ name, scale, delayMs });

/** These too are the maker's, and primitives stand in for them. */
export const PREDEFINED_EFFECTS = {
  tick: [once('tick', 1)],
  click: [once('click', 0.75)],
  heavy_click: [once('click', 1)],
  double_click: [once('click', 0.75), once('click', 0.75, 100)],
  texture_tick: [once('tick', 0.5)],
  thud: [once('thud', 1)],
  pop: [once('click', 0.5)],
};

/** `endMs` is where the next effect would start, so it includes a closing silence. */
export interface Played {
  events: HapticEvent[];
  endMs: number;
}

/** A level is a share of 100, and the event's intensity becomes the highest. */
function eventOfLevels(levels: Track, frequencies: Track): HapticEvent {
  const intensity = levels.reduce((peak, { value }) => Math.max(peak, value), 0);
  const frequency = Math.round(frequencies[0].value);
  const gains = levels.map(({ timeMs, value }) => ({ timeMs, value: value / intensity }));
  const shift = frequencies.map(({ timeMs, value }) => ({ timeMs, value: value - frequency }));
  const tone = { intensity: roundTo(intensity, 2), frequency };
  return eventFromTracks(levels[0].timeMs, levels[levels.length - 1].timeMs, tone, [gains], shift);
}

/** Steps with no silence between them make one event. A waveform has no frequency. */
export function playedWaveform(steps: WaveformStep[], startMs = 0): Played {
  const stretches: Track[] = [];
  let endMs = startMs;
  for (const { durationMs, amplitude } of steps) {
    const fromMs = endMs;
    endMs += durationMs;
    if (amplitude === 0 || durationMs === 0) continue;
    if (stretches.at(-1)?.at(-1)?.timeMs !== fromMs) stretches.push([]);
    const value = (100 * amplitude) / MAX_AMPLITUDE;
    stretches[stretches.length - 1].push({ timeMs: fromMs, value }, { timeMs: endMs, value });
  }
  return { events: stretches.map((levels) => eventOfLevels(levels, steady(DEFAULT_FREQUENCY))), endMs };
}

/** It starts from silence, and at the first point's frequency unless it has its own. */
export function playedEnvelope(points: ControlPoint[], startMs = 0, initialFrequency?: number): Played {
  const stretches: (Tone & { timeMs: number })[][] = [];
  let from = { timeMs: startMs, intensity: 0, frequency: initialFrequency ?? points.at(0)?.frequency ?? 0 };
  for (const { durationMs, intensity, frequency } of points) {
    const to = { timeMs: from.timeMs + durationMs, intensity, frequency };
    if (from.intensity > 0) stretches[stretches.length - 1].push(to);
    else if (intensity > 0) stretches.push([from, to]);
    from = to;
  }
  const events = stretches.map((corners) =>
    eventOfLevels(
      corners.map(({ timeMs, intensity }) => ({ timeMs, value: intensity })),
      corners.map(({ timeMs, frequency }) => ({ timeMs, value: frequency })),
    ),
  );
  return { events, endMs: from.timeMs };
}

function eventOfPrimitive({ name, scale }: Primitive, startMs: number): HapticEvent {
  const { durationMs, intensity, frequency, gains }: PrimitiveShape = PRIMITIVES[name];
  const tone = { intensity: roundTo(intensity * scale, 2), frequency };
  if (!gains) return { type: 'transient', startMs, ...tone, side: 'both' };
  const track = gains.map((value, index) => ({
    timeMs: startMs + (durationMs * index) / (gains.length - 1),
    value,
  }));
  return eventFromTracks(startMs, startMs + durationMs, tone, [track], steady(0));
}

export function playedPrimitives(primitives: Primitive[], startMs = 0): Played {
  let lastStartMs = startMs;
  let endMs = startMs;
  const events = primitives.flatMap((primitive) => {
    const dueMs = primitive.delayMs + (primitive.countsFromStart ? lastStartMs : endMs);
    lastStartMs = dueMs;
    // One that is due before the last has ended is left out.
    if (dueMs < endMs) return [];
    endMs = dueMs + PRIMITIVES[primitive.name].durationMs;
    return eventOfPrimitive(primitive, dueMs);
  });
  return { events, endMs };
}
