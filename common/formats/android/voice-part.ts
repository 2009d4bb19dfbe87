// A phone takes a whole effect at a time, so a long voice or a loop is sent in parts. A part's start can be felt
// as a seam, so the part before it ends in a silence if there is one near its end.

import { curveOf, type CurvePoint, curvePointAt, type Effect, type HapticEvent } from '../../effect/effect';
import { type Cue, cuesBetween, type Voice } from '../../playback/voice';

/** A seam is looked for in this last share of a part. */
const SEAM_SHARE = 0.2;

/** The start of the last cue that follows a silence, since a seam there cannot be felt. */
function seamOf(cues: Cue[], earliestMs: number, latestMs: number): number {
  let seamMs = latestMs;
  let silentFromMs = -Infinity;
  for (const { startMs, endMs } of cues) {
    if (startMs >= silentFromMs && startMs >= earliestMs) seamMs = startMs;
    silentFromMs = Math.max(silentFromMs, endMs);
  }
  return silentFromMs <= latestMs ? latestMs : seamMs;
}

function curveAfter(curve: CurvePoint[], skippedMs: number): CurvePoint[] {
  if (skippedMs === 0) return curve;
  const points = [curvePointAt(curve, skippedMs), ...curve.filter(({ timeMs }) => timeMs > skippedMs)];
  return points.map((point) => ({ ...point, timeMs: point.timeMs - skippedMs }));
}

function eventOf(cue: Cue, fromMs: number, toMs: number): HapticEvent[] {
  const { event, originMs } = cue;
  const startMs = Math.max(cue.startMs, fromMs);
  const endMs = Math.min(cue.endMs, toMs);
  if (endMs <= startMs) return [];
  // A tap that began in the part before is not struck again.
  if (event.type === 'transient') return originMs < startMs ? [] : [{ ...event, startMs: startMs - fromMs }];
  const curve = curveAfter(curveOf(event), startMs - originMs);
  return [{ ...event, startMs: startMs - fromMs, durationMs: endMs - startMs, curve }];
}

/** A stretch of a voice as an effect of its own, with its seek, repeats and loop played out. */
export function partOf(voice: Voice, fromMs: number, longestMs: number): { effect: Effect; endMs: number } {
  // On the voice's own time axis, where whole times are exact.
  const own = { ...voice, startMs: 0 };
  const ownFromMs = Math.round(fromMs - voice.startMs);
  const { durationMs } = voice.passes;
  const latestMs = Math.min(durationMs, ownFromMs + longestMs);
  const cues = cuesBetween(own, ownFromMs, latestMs);
  const ownEndMs =
    latestMs < durationMs ? seamOf(cues, latestMs - SEAM_SHARE * longestMs, latestMs) : durationMs;
  const events = cues.flatMap((cue) => eventOf(cue, ownFromMs, ownEndMs));
  return { effect: { events }, endMs: voice.startMs + ownEndMs };
}
