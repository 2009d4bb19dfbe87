import { type HapticEvent, pulseMs } from '../effect/effect';
import type { Signal } from '../effect/signal';
import type { MotorModel } from './motor-model';
import type { Passes, PlayOptions } from './program';

/** A program as it plays on some motors of one device. Its times are the clock's. */
export interface Voice {
  signal: Signal;
  passes: Passes;
  startMs: number;
  /** 0..1 */
  gain: number;
  /** Indexes into the profile's motors. */
  motors: number[];
  isSwapped?: boolean;
  /** By the profile's motors, for those that are corrected. */
  models?: (MotorModel | undefined)[];
}

/** The program's strength and the device's trim are both in percent. */
export function gainOf({ strength = 100 }: PlayOptions, trim: number): number {
  return ((strength / 100) * trim) / 100;
}

/** One event of one pass, placed on the clock and cut to its pass. */
export interface Cue {
  voice: Voice;
  event: HapticEvent;
  /** Where the event would start had a seek or a loop not cut it. */
  originMs: number;
  startMs: number;
  endMs: number;
}

export function cuesBetween(voice: Voice, fromMs: number, toMs: number): Cue[] {
  const cues: Cue[] = [];
  for (const pass of voice.passes.between(fromMs - voice.startMs, toMs - voice.startMs)) {
    const zeroMs = voice.startMs + pass.startMs - pass.fromMs;
    const range = [Math.max(pass.fromMs, fromMs - zeroMs), Math.min(pass.toMs, toMs - zeroMs)] as const;
    for (const event of voice.signal.eventsBetween(...range)) {
      const startMs = zeroMs + Math.max(event.startMs, pass.fromMs);
      const endMs = zeroMs + Math.min(event.startMs + pulseMs(event), pass.toMs);
      if (endMs > startMs) cues.push({ voice, event, originMs: zeroMs + event.startMs, startMs, endMs });
    }
  }
  return cues;
}
