import { type Effect, effectLengthMs } from '../effect/effect';
import { rasteriseSides } from '../effect/raster';
import { roundTo } from '../numbers';
import type { Written } from './format-writer';

/** The signal, one row per ms. */
export function writeCsv(effect: Effect): Written {
  const lengthMs = Math.ceil(effectLengthMs(effect));
  const columns = rasteriseSides(effect.events, lengthMs).flatMap(({ intensity, frequency }) => [
    intensity,
    frequency,
  ]);
  const rows = Array.from(
    { length: lengthMs },
    (_, timeMs) => `${timeMs},${columns.map((column) => roundTo(column[timeMs], 2)).join(',')}\n`,
  );
  return {
    content: `time_ms,left_intensity,left_frequency,right_intensity,right_frequency\n${rows.join('')}`,
    result: effect,
  };
}
