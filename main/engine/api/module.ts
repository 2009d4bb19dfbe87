import { VibratorPatternBuilder } from './pattern-builder';
import { EffectId, HapticFeedback, type VibratorCalls, VibratorEventType, VibratorStopMode } from './types';

export const CONSTANTS = {
  VibratorPatternBuilder,
  VibratorStopMode,
  VibratorEventType,
  EffectId,
  HapticFeedback,
};

/** Kept apart from its implementation, so that the published types need no other package's. */
export type VibratorModule = VibratorCalls & typeof CONSTANTS;
