// How Core Haptics plays a pattern, by Apple's documentation. Nothing was measured on an iPhone.

import type { ContinuousEvent, Tone, TransientEvent } from '../effect/effect';
import { eventFromTracks, type Track, valueAt } from '../effect/track';
import { clamp, roundTo } from '../numbers';

/** Both belong to the whole pattern, so they act on every event under them, transients too. */
export interface PatternControls {
  /** 0..1, multiplies the intensity. */
  gain: Track;
  /** -100..100, is added to the frequency. */
  frequencyShift: Track;
}

/** A transient takes the controls as they are at its start. */
export function playedTransient(startMs: number, tone: Tone, controls: PatternControls): TransientEvent {
  const intensity = roundTo(tone.intensity * valueAt(controls.gain, startMs), 2);
  const frequency = Math.round(clamp(tone.frequency + valueAt(controls.frequencyShift, startMs), 0, 100));
  return { type: 'transient', startMs, intensity, frequency, side: 'both' };
}

/** `envelope` is the event's own attack, decay and release. */
export function playedContinuous(
  startMs: number,
  endMs: number,
  tone: Tone,
  envelope: Track,
  controls: PatternControls,
): ContinuousEvent {
  return eventFromTracks(startMs, endMs, tone, [envelope, controls.gain], controls.frequencyShift);
}
