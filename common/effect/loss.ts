import { formatDuration } from '../text';
import { type Effect, effectLengthMs, pulseMs } from './effect';
import { rasteriseMono, rasteriseSides } from './raster';

/** What an export lost. Errors are on the scale of 0..100, over both sides, at every ms. */
export interface Loss {
  maxStrengthError: number;
  meanStrengthError: number;
  /** Over the time in which both the original and the result can be felt. */
  meanFrequencyError: number;
  eventsDropped: number;
  cutMs: number;
  sidesMerged: boolean;
  /** Markers, or the silence at the end, were left out. Neither is felt, and the notes say which. */
  isLayoutLost?: boolean;
  notes: string[];
}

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
): Pick<Loss, 'maxStrengthError' | 'meanStrengthError' | 'meanFrequencyError' | 'cutMs'> {
  const lengthMs = Math.min(limitMs, Math.ceil(Math.max(effectLengthMs(original), effectLengthMs(result))));
  const [before, after] = [original, result].map(({ events }) => rasteriseSides(events, lengthMs));
  let largest = 0;
  let strengthSum = 0;
  let frequencySum = 0;
  let feltSamples = 0;
  let lastFeltMs = 0;
  for (const side of [0, 1]) {
    for (let timeMs = 0; timeMs < lengthMs; timeMs++) {
      const wanted = before[side].intensity[timeMs];
      const got = after[side].intensity[timeMs];
      largest = Math.max(largest, Math.abs(wanted - got));
      strengthSum += Math.abs(wanted - got);
      if (wanted >= 1) lastFeltMs = Math.max(lastFeltMs, timeMs + 1);
      if (wanted < 1 || got < 1) continue;
      frequencySum += Math.abs(before[side].frequency[timeMs] - after[side].frequency[timeMs]);
      feltSamples++;
    }
  }
  const originalEndMs = feltEndMs(original) > limitMs ? feltEndMs(original) : lastFeltMs;
  return {
    maxStrengthError: roundUp(largest),
    meanStrengthError: roundUp(strengthSum / (2 * lengthMs || 1)),
    meanFrequencyError: roundUp(frequencySum / (feltSamples || 1)),
    cutMs: Math.max(0, Math.round(originalEndMs - effectLengthMs(result))),
  };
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
    !loss.isLayoutLost
  );
}

/** No more than whole numbers and hundredths cost. */
export function isWithinRounding(loss: Loss): boolean {
  return (
    isLossless({ ...loss, maxStrengthError: 0, meanFrequencyError: 0, isLayoutLost: false }) &&
    loss.maxStrengthError <= 1.5 &&
    loss.meanFrequencyError <= 1
  );
}

/** The figures by name, as the dialog and the command line show them. */
export function lossFacts(loss: Loss): Record<string, string> {
  return {
    'Largest strength error': `${loss.maxStrengthError} of 100`,
    'Mean strength error': `${loss.meanStrengthError} of 100`,
    'Mean frequency error': `${loss.meanFrequencyError} of 100`,
    'Events dropped': String(loss.eventsDropped),
    'Time cut': formatDuration(loss.cutMs),
    'Sides merged': loss.sidesMerged ? 'yes' : 'no',
  };
}

export function describeLoss(loss: Loss): string {
  return [
    ...Object.entries(lossFacts(loss)).map(([name, value]) => `${name}: ${value}.`),
    ...loss.notes,
  ].join(' ');
}
