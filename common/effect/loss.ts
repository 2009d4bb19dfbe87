// What a format lost is measured, not predicted. The original and the result are both sampled at every ms, on both
// sides, and the samples are compared.

import { t } from '../language/translate';
import { formatDuration } from '../text';
import { type Effect, effectLengthMs, pulseMs } from './effect';
import { rasteriseMono, rasteriseSides } from './raster';

/** What an export lost. Errors are on the scale of 0..100, over both sides, at every ms. */
export interface Loss {
  maxStrengthError: number;
  /** The largest that lasts 2 ms or more, so without the edges that moved by 1 ms. */
  maxLastingStrengthError: number;
  meanStrengthError: number;
  /** Over the time in which both the original and the result can be felt. */
  meanFrequencyError: number;
  eventsDropped: number;
  cutMs: number;
  sidesMerged: boolean;
  /** For OpenHarmony's targets: how long a phone without HD plays the result otherwise than it would the original. */
  changedWithoutHdMs?: number;
  /** Something that is not felt was left out, such as markers or a text. The notes say what. */
  extrasLost?: boolean;
  notes: string[];
}

/** What whole numbers and hundredths can cost in strength. */
const ROUNDING = 1.5;

/** Up, so that a loss is never reported smaller than it is. What single precision adds is no loss. */
const roundUp = (error: number): number => Math.max(0, Math.ceil(error * 100 - 0.01)) / 100;

function feltEndMs({ events }: Effect): number {
  return events.reduce(
    (endMs, event) => (event.intensity > 0 ? Math.max(endMs, event.startMs + pulseMs(event)) : endMs),
    0,
  );
}

export function measureLoss(
  original: Effect,
  result: Effect,
  limitMs: number,
): Pick<
  Loss,
  'maxStrengthError' | 'maxLastingStrengthError' | 'meanStrengthError' | 'meanFrequencyError' | 'cutMs'
> {
  const lengthMs = Math.min(limitMs, Math.ceil(Math.max(effectLengthMs(original), effectLengthMs(result))));
  const [before, after] = [original, result].map(({ events }) => rasteriseSides(events, lengthMs));
  let largest = 0;
  let largestLasting = 0;
  let strengthSum = 0;
  let frequencySum = 0;
  let feltSamples = 0;
  let lastFeltMs = 0;
  for (const side of [0, 1]) {
    let errorBefore = 0;
    for (let timeMs = 0; timeMs < lengthMs; timeMs++) {
      const wanted = before[side].intensity[timeMs];
      const got = after[side].intensity[timeMs];
      const error = Math.abs(wanted - got);
      largest = Math.max(largest, error);
      largestLasting = Math.max(largestLasting, Math.min(error, errorBefore));
      errorBefore = error;
      strengthSum += error;
      if (wanted >= 1) lastFeltMs = Math.max(lastFeltMs, timeMs + 1);
      if (wanted < 1 || got < 1) continue;
      frequencySum += Math.abs(before[side].frequency[timeMs] - after[side].frequency[timeMs]);
      feltSamples++;
    }
  }
  const originalEndMs = feltEndMs(original) > limitMs ? feltEndMs(original) : lastFeltMs;
  return {
    maxStrengthError: roundUp(largest),
    maxLastingStrengthError: roundUp(largestLasting),
    meanStrengthError: roundUp(strengthSum / (2 * lengthMs || 1)),
    meanFrequencyError: roundUp(frequencySum / (feltSamples || 1)),
    cutMs: Math.max(0, Math.round(originalEndMs - effectLengthMs(result))),
  };
}

/** How long two effects of flat events differ in strength. Rounding, and an edge that moved by 1 ms, do not count. */
export function differingMs(first: Effect, second: Effect): number {
  const changes = new Map<number, number>();
  const add = (timeMs: number, change: number): unknown =>
    changes.set(timeMs, (changes.get(timeMs) ?? 0) + change);
  [first, second].forEach(({ events }, index) => {
    const sign = index === 0 ? 1 : -1;
    for (const event of events) {
      add(event.startMs, sign * event.intensity);
      add(event.startMs + pulseMs(event), -sign * event.intensity);
    }
  });
  const timesMs = Float64Array.from(changes.keys()).sort();
  let difference = 0;
  let totalMs = 0;
  for (let index = 1; index < timesMs.length; index++) {
    difference += changes.get(timesMs[index - 1]) ?? 0;
    const stretchMs = timesMs[index] - timesMs[index - 1];
    if (Math.abs(difference) > ROUNDING && stretchMs > 1) totalMs += stretchMs;
  }
  return Math.round(totalMs);
}

/** For a format that has no events of its own: how many of the original's fall where the result is silent. */
export function countSilenced(original: Effect, result: Effect): number {
  const { intensity } = rasteriseMono(result.events, Math.ceil(effectLengthMs(result)));
  return original.events.filter(
    (event) =>
      event.intensity > 0 &&
      !intensity.subarray(event.startMs, Math.ceil(event.startMs + pulseMs(event))).some(Boolean),
  ).length;
}

export function isLossless(loss: Loss): boolean {
  return (
    loss.maxStrengthError + loss.meanFrequencyError + loss.eventsDropped + loss.cutMs === 0 &&
    !loss.sidesMerged &&
    !loss.changedWithoutHdMs &&
    !loss.extrasLost
  );
}

/** No more than whole numbers, hundredths and the ramps of 1 ms in an HE curve cost. */
export function isWithinRounding(loss: Loss): boolean {
  return (
    isLossless({ ...loss, maxStrengthError: 0, meanFrequencyError: 0, extrasLost: false }) &&
    loss.maxLastingStrengthError <= ROUNDING &&
    loss.meanFrequencyError <= 1
  );
}

/** The figures by name, as the dialog and the command line show them. */
export function lossFacts(loss: Loss): Record<string, string> {
  return {
    [t`Largest strength error`]: t`${loss.maxStrengthError} of 100`,
    ...(loss.maxLastingStrengthError + ROUNDING < loss.maxStrengthError && {
      [t`Largest that lasts 2 ms`]: t`${loss.maxLastingStrengthError} of 100`,
    }),
    [t`Mean strength error`]: t`${loss.meanStrengthError} of 100`,
    [t`Mean frequency error`]: t`${loss.meanFrequencyError} of 100`,
    [t`Events dropped`]: String(loss.eventsDropped),
    [t`Time cut`]: formatDuration(loss.cutMs),
    [t`Sides merged`]: loss.sidesMerged ? t`yes` : t`no`,
    ...(loss.changedWithoutHdMs !== undefined && {
      [t`Changed without HD`]: formatDuration(loss.changedWithoutHdMs),
    }),
  };
}

export function describeLoss(loss: Loss): string {
  return [
    ...Object.entries(lossFacts(loss)).map(([name, value]) => t`${name}: ${value}.`),
    ...loss.notes,
  ].join(' ');
}
