// Turns the cues that are under way into a level for each motor. A cue for one side goes to that side's motor.
// Cues for both sides are mixed, and then shared by their frequency: the heavy motor takes the low part, and the
// light one the high.

import type { DeviceProfile, Motor } from '../device';
import { OTHER_SIDE, type Tone, toneAt } from '../effect/effect';
import { ToneMix } from '../effect/signal';
import { quantise } from '../numbers';
import type { Cue } from './voice';

export interface Level {
  /** 0..1 */
  amplitude: number;
  /** 0..100, and 0 on a motor that takes no frequency. */
  frequency: number;
}

export const OFF: Level = { amplitude: 0, frequency: 0 };

/** Finer changes than this are not worth a report. */
const AMPLITUDE_STEPS = 255;

export function isSilent(levels: readonly Level[]): boolean {
  return levels.every((level) => level.amplitude === 0);
}

export function areSameLevels(first: readonly Level[], second: readonly Level[]): boolean {
  return first.every(
    (level, index) =>
      level.amplitude === second[index].amplitude && level.frequency === second[index].frequency,
  );
}

export function largestChange(first: readonly Level[], second: readonly Level[]): number {
  return first.reduce(
    (largest, level, index) => Math.max(largest, Math.abs(level.amplitude - second[index].amplitude)),
    0,
  );
}

export function reachesMotor({ event, voice }: Cue, motor: Motor, index: number): boolean {
  const side = voice.isSwapped ? OTHER_SIDE[event.side] : event.side;
  return voice.motors.includes(index) && (side === 'both' || motor.side === 'both' || side === motor.side);
}

/** An equal-power crossfade by frequency. A motor whose partner plays something else takes it all. */
export function shareOf(motor: Motor, frequency: number, hasPartner: boolean): number {
  if (!hasPartner) return 1;
  if (motor.kind === 'heavy') return Math.sqrt(1 - frequency / 100);
  return motor.kind === 'light' ? Math.sqrt(frequency / 100) : 1;
}

/** A cue that is under way, with what it plays at one moment. */
interface SoundingCue {
  cue: Cue;
  tone: Tone;
}

function levelOf(motor: Motor, index: number, sounding: SoundingCue[]): Level {
  const shared = new ToneMix();
  const total = new ToneMix();
  let voice: Cue['voice'] | undefined;
  for (const { cue, tone } of sounding) {
    if (!reachesMotor(cue, motor, index)) continue;
    (cue.event.side === 'both' ? shared : total).add(tone);
    voice = cue.voice;
  }
  if (!voice) return OFF;
  const { tone } = shared;
  total.add(tone, shareOf(motor, tone.frequency, voice.motors.length > 1));
  const { intensity, frequency } = total.tone;
  const exact = (intensity / 100) * voice.gain;
  if (exact === 0) return OFF;
  // However faint, what was designed is never rounded away to nothing.
  const amplitude = Math.max(1, quantise(exact, AMPLITUDE_STEPS)) / AMPLITUDE_STEPS;
  return { amplitude, frequency: motor.frequencyRangeHz ? Math.round(frequency) : 0 };
}

export const isUnderWay = (cue: Cue, timeMs: number): boolean => timeMs >= cue.startMs && timeMs < cue.endMs;

/** What each motor would do at this moment if the device took any number of reports. */
export function levelsAt(cues: readonly Cue[], { motors }: DeviceProfile, timeMs: number): Level[] {
  const sounding: SoundingCue[] = [];
  const levels = motors.map(() => OFF);
  for (const cue of cues) {
    if (isUnderWay(cue, timeMs)) sounding.push({ cue, tone: toneAt(cue.event, timeMs - cue.originMs) });
  }
  for (const { cue } of sounding) {
    for (const index of cue.voice.motors) {
      if (levels[index] === OFF) levels[index] = levelOf(motors[index], index, sounding);
    }
  }
  return levels;
}
