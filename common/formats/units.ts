import { ACTUATOR_RANGE_HZ } from '../effect/effect';
import { clamp, roundTo } from '../numbers';

/** Half up. The inner rounding keeps 0.0005 s from falling just short of the half. */
export const toMs = (seconds: number): number => Math.round(roundTo(seconds * 1000, 6)) + 0;

export const toSeconds = (timeMs: number): number => roundTo(timeMs / 1000, 4);

export const toPercent = (share: number): number => roundTo(share * 100, 2);

export const toShare = (percent: number): number => roundTo(percent / 100, 4);

/** Whole, as devices store it: it sets a transient's length, which saving should not move. */
export const toFrequency = (share: number): number => Math.round(share * 100);

export function frequencyOfHz(hz: number): number {
  const [lowHz, highHz] = ACTUATOR_RANGE_HZ;
  return 100 * clamp((hz - lowHz) / (highHz - lowHz), 0, 1);
}
