import {
  buzz,
  type ContinuousEvent,
  type Effect,
  effectLengthMs,
  type HapticEvent,
} from '../../effect/effect';
import { type EnvelopePoint, eventOfSpan, simplify } from '../../effect/envelope';
import { countSilenced } from '../../effect/loss';
import { type Raster, rasteriseMono } from '../../effect/raster';
import { lerp } from '../../numbers';
import type { Written } from '../format-writer';
import { toShare } from '../units';
import { headerComment, wrapped } from './code-text';

const WAVEFORM_STEP_MS = 10;
/** More would pass the 64 KB that a JVM method may have. */
const MAX_WAVEFORM_STEPS = 3000;
/** All that a device with envelopes must support. */
const ENVELOPE = { points: 16, shortestMs: 20, longestMs: 1000 };

function kotlinFile(name: string, effect: Effect, body: string[]): string {
  const words = name.normalize('NFKD').match(/[A-Za-z0-9]+/g) ?? ['Effect'];
  const functionName = `play${words
    .map((word) => word[0].toUpperCase() + word.slice(1))
    .join('')
    .slice(0, 60)}`;
  const imports = ['import android.os.VibrationEffect', 'import android.os.Vibrator'];
  const lines = [
    `fun ${functionName}(vibrator: Vibrator) {`,
    ...body.map((line) => `    ${line}`),
    '    vibrator.vibrate(effect)',
    '}',
    '',
  ];
  return [...headerComment(name, effect), ...imports, '', ...lines].join('\n');
}

/** The mean of each cell, weighted by intensity for the frequency. */
function inCells({ intensity, frequency }: Raster, cellMs: number): Raster {
  const count = Math.ceil(intensity.length / cellMs);
  const cells = { intensity: new Float32Array(count), frequency: new Float32Array(count) };
  intensity.forEach((value, timeMs) => {
    cells.intensity[Math.floor(timeMs / cellMs)] += value / cellMs;
    cells.frequency[Math.floor(timeMs / cellMs)] += (value * frequency[timeMs]) / cellMs;
  });
  cells.frequency = cells.frequency.map(
    (weighted, cell) => Math.min(100, weighted / cells.intensity[cell]) || 0,
  );
  return cells;
}

function stepsOf(raster: Raster, cellMs: number): ContinuousEvent[] {
  const steps: ContinuousEvent[] = [];
  inCells(raster, cellMs).intensity.forEach((value, cell) => {
    const intensity = Math.min(100, Math.round(value * 2.55) / 2.55);
    const last = steps.at(-1);
    if (last?.intensity === intensity) last.durationMs += cellMs;
    else steps.push(buzz(cell * cellMs, cellMs, intensity));
  });
  return steps;
}

/** A waveform has no frequency, so a sharper transient becomes a shorter pulse, of 36 down to 12 ms. */
const asPulse = (event: HapticEvent): HapticEvent =>
  event.type === 'transient'
    ? { ...event, type: 'continuous', durationMs: lerp(36, 12, event.frequency / 100) }
    : event;

export function writeAndroidWaveform(effect: Effect, name: string): Written {
  const raster = rasteriseMono(effect.events.map(asPulse), Math.ceil(Math.max(1, effectLengthMs(effect))));
  let cellMs = WAVEFORM_STEP_MS;
  let steps = stepsOf(raster, cellMs);
  while (steps.length > MAX_WAVEFORM_STEPS) {
    cellMs *= 2;
    steps = stepsOf(raster, cellMs);
  }
  const content = kotlinFile(name, effect, [
    'val timings = longArrayOf(',
    ...wrapped(
      steps.map(({ durationMs }) => durationMs),
      '    ',
    ),
    ')',
    'val amplitudes = intArrayOf(',
    ...wrapped(
      steps.map(({ intensity }) => Math.round(intensity * 2.55)),
      '    ',
    ),
    ')',
    'val effect = VibrationEffect.createWaveform(timings, amplitudes, -1)',
  ]);
  const coarse = cellMs > WAVEFORM_STEP_MS ? [`To fit one function, the steps are ${cellMs} ms long.`] : [];
  return {
    content,
    result: { events: steps },
    eventsDropped: countSilenced(effect, { events: steps }),
    notes: ['A waveform has no frequency. It needs API 26.', ...coarse],
  };
}

function withShortSegments(points: EnvelopePoint[]): EnvelopePoint[] {
  return points.slice(1).flatMap((to, index) => {
    const from = points[index];
    const parts = Math.ceil((to.timeMs - from.timeMs) / ENVELOPE.longestMs);
    return Array.from({ length: parts }, (_, part) => {
      const along = (key: keyof EnvelopePoint): number => lerp(from[key], to[key], (part + 1) / parts);
      return {
        timeMs: Math.round(along('timeMs')),
        intensity: along('intensity'),
        frequency: along('frequency'),
      };
    });
  });
}

/** The points after the silence that every envelope starts from. The last is silent too, or Android throws. */
function envelopeOf(effect: Effect): EnvelopePoint[] {
  const { points, shortestMs, longestMs } = ENVELOPE;
  const cells = inCells(
    rasteriseMono(effect.events, Math.ceil(Math.min(effectLengthMs(effect), (points - 1) * longestMs))),
    shortestMs,
  );
  const framed = {
    intensity: Float32Array.of(0, ...cells.intensity, 0),
    frequency: Float32Array.of(0, ...cells.frequency, 0),
  };
  for (let tolerance = 0.5; ; tolerance *= 1.15) {
    const envelope = withShortSegments(simplify(framed, tolerance, shortestMs));
    if (envelope.length <= points) return envelope;
    if (tolerance > 40) return [...envelope.slice(0, points - 1), { ...envelope[points - 1], intensity: 0 }];
  }
}

export function writeAndroidEnvelope(effect: Effect, name: string): Written {
  const envelope = envelopeOf(effect);
  const calls = envelope.map(({ timeMs, intensity, frequency }, index) => {
    const durationMs = timeMs - (envelope[index - 1]?.timeMs ?? 0);
    return `    .addControlPoint(${toShare(intensity)}f, ${toShare(frequency)}f, ${durationMs})`;
  });
  const content = kotlinFile(name, effect, [
    'val effect = VibrationEffect.BasicEnvelopeBuilder()',
    ...calls,
    '    .build()',
  ]);
  const result = {
    events: [eventOfSpan([{ ...envelope[0], timeMs: 0, intensity: 0 }, ...envelope], 'both')],
  };
  return {
    content,
    result,
    eventsDropped: countSilenced(effect, result),
    notes: ['An envelope has 16 points, at least 20 ms apart, so transients are blurred. It needs API 36.'],
  };
}
