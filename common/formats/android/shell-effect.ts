import type { PhoneForm } from '../../device';
import type { Effect } from '../../effect/effect';
import { firstIndexWhere, lerp } from '../../numbers';
import { type Level, OFF } from '../../playback/levels';
import { MAX_AMPLITUDE, type WaveformStep } from '../../target-models/android';
import { toShare } from '../units';
import { envelopeOf, waveformOf } from './android-effects';

/** An effect as the words that Android's vibrator commands take. It holds nothing but numbers and fixed words. */
export interface ShellEffect {
  name: 'waveform' | 'envelope';
  values: string;
  durationMs: number;
  /** From its start. */
  levelAt(timeMs: number): Level;
}

/** A motor with no amplitude control is on while the effect is above this share of its peak. */
const ON_THRESHOLD = 0.25;

function endsOf(segments: { durationMs: number }[]): number[] {
  let endMs = 0;
  return segments.map(({ durationMs }) => (endMs += durationMs));
}

function joined(steps: WaveformStep[]): WaveformStep[] {
  const joinedSteps: WaveformStep[] = [];
  for (const step of steps) {
    const last = joinedSteps.at(-1);
    if (last?.amplitude === step.amplitude) last.durationMs += step.durationMs;
    else joinedSteps.push({ ...step });
  }
  return joinedSteps;
}

function asWaveform(effect: Effect, form: PhoneForm, gain: number): ShellEffect | undefined {
  const designed = waveformOf(effect).steps;
  const peak = designed.reduce((highest, { amplitude }) => Math.max(highest, amplitude), 0);
  if (peak === 0) return undefined;
  const switched = (amplitude: number): number => (amplitude > ON_THRESHOLD * peak ? MAX_AMPLITUDE : 0);
  // However faint, what was designed is never rounded away to nothing.
  const scaled = (amplitude: number): number => amplitude && Math.max(1, Math.round(amplitude * gain));
  const convert = form === 'on-off' ? switched : scaled;
  const steps = joined(designed.map((step) => ({ ...step, amplitude: convert(step.amplitude) })));
  const endsMs = endsOf(steps);
  return {
    name: 'waveform',
    values: `-a ${steps.map(({ durationMs, amplitude }) => `${durationMs} ${amplitude}`).join(' ')}`,
    durationMs: endsMs[endsMs.length - 1],
    levelAt(timeMs) {
      const step = steps.at(firstIndexWhere(endsMs, (endMs) => endMs > timeMs));
      return { amplitude: (step?.amplitude ?? 0) / MAX_AMPLITUDE, frequency: 0 };
    },
  };
}

function asEnvelope(effect: Effect, gain: number): ShellEffect | undefined {
  const points = envelopeOf(effect).points.map((point) => ({ ...point, intensity: point.intensity * gain }));
  if (points.every(({ intensity }) => intensity === 0)) return undefined;
  const endsMs = endsOf(points);
  const words = points.map(
    ({ durationMs, intensity, frequency }) => `${durationMs} ${toShare(intensity)} ${toShare(frequency)}`,
  );
  return {
    name: 'envelope',
    values: words.join(' '),
    durationMs: endsMs[endsMs.length - 1],
    levelAt(timeMs) {
      const index = firstIndexWhere(endsMs, (endMs) => endMs > timeMs);
      const to = points.at(index);
      if (!to) return OFF;
      const from = index > 0 ? points[index - 1] : { ...to, intensity: 0 };
      const share = 1 - (endsMs[index] - timeMs) / to.durationMs;
      return {
        amplitude: lerp(from.intensity, to.intensity, share) / 100,
        frequency: Math.round(lerp(from.frequency, to.frequency, share)),
      };
    },
  };
}

/** Undefined if nothing of it would be felt. It always ends by itself. */
export function shellEffectOf(effect: Effect, form: PhoneForm, gain: number): ShellEffect | undefined {
  if (effect.events.length === 0) return undefined;
  return form === 'envelope' ? asEnvelope(effect, gain) : asWaveform(effect, form, gain);
}
