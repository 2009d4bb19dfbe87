// A motor's speed follows its level with a lag. So each report carries the level that takes the speed to where it
// should be by the next one. That is more than the steady level after a rise, which is the kick, and less after a fall.

import { clamp, quantise } from '../numbers';
import type { Level } from './levels';
import { leastLevelOf, levelFor, type MotorModel } from './motor-model';
import type { Voice } from './voice';

/** Lifted over the threshold, anything fainter would be felt far more than it was designed to be. */
const FAINTEST_AMPLITUDE = 0.02;
/** A speed this near to its goal is left to arrive by itself, which saves reports. */
const NEAR_SPEED = 0.015;
const LEVELS = 255;

/** Where a corrected motor is thought to be at a step, and what the step tells it. */
export interface Drive {
  model: MotorModel;
  /** As the level that would hold it there. */
  speed: number;
  level: number;
  /** The level is not yet the one to hold, so another report must follow. */
  isSettling: boolean;
}

const remainderAfter = (model: MotorModel, isRising: boolean, spanMs: number): number =>
  Math.exp(-spanMs / (isRising ? model.timeConstantMs : model.fallTimeConstantMs));

function speedAfter({ model, speed, level }: Drive, spanMs: number): number {
  const goal = Math.max(level, model.idleLevel);
  return goal + (speed - goal) * remainderAfter(model, goal > speed, spanMs);
}

function driveFor(model: MotorModel, speed: number, amplitude: number, gapMs: number): Drive {
  if (amplitude < FAINTEST_AMPLITUDE) return { model, speed, level: 0, isSettling: false };
  const steady = levelFor(model, amplitude);
  const remainder = remainderAfter(model, steady > speed, gapMs);
  // Taken off every difference, so that the level does not chatter on a slope.
  const lacking = steady - speed - clamp(steady - speed, -NEAR_SPEED, NEAR_SPEED);
  const exact = steady + (lacking * remainder) / (1 - remainder);
  // Below its threshold a motor may or may not pull, so no such level is sent.
  const least = leastLevelOf(model);
  const level = exact < least / 2 ? 0 : clamp(exact, least, 1);
  return { model, speed, level: quantise(level, LEVELS) / LEVELS, isSettling: level !== steady };
}

/** One for each motor that is corrected, or still coasts from having been. Undefined if there is none. */
export function drivesFor(
  levels: Level[],
  voices: readonly Voice[],
  before: (Drive | undefined)[] | undefined,
  { sinceMs, gapMs }: { sinceMs: number; gapMs: number },
): (Drive | undefined)[] | undefined {
  if (!before && voices.every(({ models }) => !models)) return undefined;
  const drives = levels.map(({ amplitude }, motor) => {
    const voice = voices.find(({ motors }) => motors.includes(motor));
    const earlier = before?.[motor];
    const model = voice ? voice.models?.[motor] : earlier?.model;
    return (
      model && driveFor(model, earlier ? speedAfter(earlier, sinceMs) : model.idleLevel, amplitude, gapMs)
    );
  });
  return drives.some(Boolean) ? drives : undefined;
}
