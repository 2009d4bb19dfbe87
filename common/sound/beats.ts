// One long curve would be hard to edit, so a sound's envelope is parted at each onset and after each silence. Each
// beat is simplified by itself, and a short one more coarsely if that keeps it one event.

import type { HapticEvent, Side } from '../effect/effect';
import { type EnvelopePoint, eventOfSpan, simplify, spansOf } from '../effect/envelope';
import type { Raster } from '../effect/raster';
import { OHOS_EVENTS } from '../ohos/event-rules';
import { HOP_MS } from './sound';

/** A shorter silence is a flutter of the sound, and no place to part it. */
const LEAST_SILENCE_HOPS = 30 / HOP_MS;
/** A beat up to this long stays one event, even if that takes a coarser curve than was asked for. */
const WHOLE_BEAT_MS = 1200;
const MOST_LOOSENING = 4;

/** Where a row of hops parts: at each onset, and where a sound follows a silence. Each is the last hop before the rise. */
function breaksOf(intensity: Float32Array, onsets: number[]): number[] {
  const breaks = new Set([0, ...onsets, intensity.length - 1]);
  let silentHops = 0;
  intensity.forEach((value, hop) => {
    if (value > 0 && silentHops >= LEAST_SILENCE_HOPS) breaks.add(hop - 1);
    silentHops = value > 0 ? 0 : silentHops + 1;
  });
  const sorted = [...breaks].sort((first, second) => first - second);
  // A sound that leaves a silence and is struck just after that is one beat.
  const isJustAfterSilence = (hop: number, before: number): boolean =>
    hop - before < LEAST_SILENCE_HOPS && intensity[before] === 0;
  return sorted.filter(
    (hop, index) => index === 0 || index === sorted.length - 1 || !isJustAfterSilence(hop, sorted[index - 1]),
  );
}

function spansOfBeat(beat: Raster, tolerance: number): EnvelopePoint[][] {
  const spansAt = (tried: number): EnvelopePoint[][] =>
    spansOf(simplify(beat, tried, HOP_MS), OHOS_EVENTS.span);
  const asked = spansAt(tolerance);
  if (asked.length < 2 || beat.intensity.findLastIndex(Boolean) * HOP_MS > WHOLE_BEAT_MS) return asked;
  for (let factor = 1.2; factor <= MOST_LOOSENING; factor *= 1.2) {
    const spans = spansAt(tolerance * factor);
    if (spans.length === 1) return spans;
  }
  return asked;
}

/** The envelope as events that a designer can pick up one by one. It has a sample for each hop. */
export function eventsOfBeats(
  { intensity, frequency }: Raster,
  onsets: number[],
  tolerance: number,
  side: Side,
): HapticEvent[] {
  const breaks = breaksOf(intensity, onsets);
  return breaks.slice(1).flatMap((lastHop, index) => {
    const firstHop = breaks[index];
    const beat = {
      intensity: intensity.subarray(firstHop, lastHop + 1),
      frequency: frequency.subarray(firstHop, lastHop + 1),
    };
    return spansOfBeat(beat, tolerance).flatMap((span) => {
      const event = eventOfSpan(span, side);
      return OHOS_EVENTS.legalise({ ...event, startMs: event.startMs + firstHop * HOP_MS }) ?? [];
    });
  });
}
