import type { Effect } from '../effect/effect';
import { mixAt, Signal } from '../effect/signal';
import { roundTo } from '../numbers';

const ROWS_PER_CHUNK = 1000;

/** The signal, one row per ms, in chunks: half an hour is 1.8 million rows. */
export function* csvChunks(effect: Effect): Generator<string> {
  const signal = new Signal(effect);
  yield 'time_ms,left_intensity,left_frequency,right_intensity,right_frequency\n';
  for (let fromMs = 0; fromMs < signal.lengthMs; fromMs += ROWS_PER_CHUNK) {
    const toMs = Math.min(fromMs + ROWS_PER_CHUNK, signal.lengthMs);
    const events = signal.eventsBetween(fromMs, toMs);
    let chunk = '';
    for (let timeMs = fromMs; timeMs < toMs; timeMs++) {
      const { left, right } = mixAt(events, timeMs);
      const values = [left.intensity, left.frequency, right.intensity, right.frequency];
      chunk += `${timeMs},${values.map((value) => roundTo(value, 2)).join(',')}\n`;
    }
    yield chunk;
  }
}
