// Turns a sampled signal back into events, in three steps. `simplify` replaces the samples with few straight
// segments: from each point it takes the longest line that passes every sample within the tolerance. `spansOf`
// cuts that line into stretches that a format can hold, and `eventOfSpan` makes an event of each.

import { lerp, roundTo } from '../numbers';
import type { ContinuousEvent, Side, Tone } from './effect';
import type { Raster } from './raster';

export interface EnvelopePoint extends Tone {
  timeMs: number;
}

/** An error in frequency is felt less than the same in intensity. */
const FREQUENCY_SLACK = 2;
const LOOSE = 15;
/** How far past its last fit a segment is still tried. */
const PATIENCE = 256;

/** The slopes from an anchor that keep every sample passed so far within the tolerance. */
class Cone {
  private low = -Infinity;
  private high = Infinity;

  get isEmpty(): boolean {
    return this.low > this.high;
  }

  admits(rise: number, run: number): boolean {
    return rise >= this.low * run && rise <= this.high * run;
  }

  narrow(rise: number, run: number, tolerance: number): void {
    this.low = Math.max(this.low, (rise - tolerance) / run);
    this.high = Math.min(this.high, (rise + tolerance) / run);
  }
}

/** Silence has no frequency, so it takes that of the next sound, or at the end that of the last. */
function withoutGaps({ intensity, frequency }: Raster): Float32Array {
  const filled = Float32Array.from(frequency);
  const last = intensity.findLastIndex((value) => value > 0);
  for (let index = filled.length - 1, held = frequency[last] ?? 0; index >= 0; index--) {
    if (intensity[index] > 0) held = frequency[index];
    else filled[index] = index > 0 && intensity[index - 1] > 0 ? frequency[index - 1] : held;
  }
  return filled;
}

/**
 * Few points that stay within `tolerance` of every sample. Each segment is the longest that fits, found in one
 * pass: top-down splitting keeps a few points fewer, but is quadratic on the pulse trains that haptics are made of.
 */
export function simplify(raster: Raster, tolerance: number, stepMs = 1): EnvelopePoint[] {
  const { intensity } = raster;
  const frequency = withoutGaps(raster);
  const pointAt = (index: number): EnvelopePoint => ({
    timeMs: index * stepMs,
    intensity: intensity[index],
    frequency: frequency[index],
  });
  const points = intensity.length > 0 ? [pointAt(0)] : [];
  for (let anchor = 0; anchor < intensity.length - 1;) {
    const strength = new Cone();
    const pitch = new Cone();
    let end = anchor + 1;
    for (let index = end; index < intensity.length; index++) {
      const run = index - anchor;
      const rise = intensity[index] - intensity[anchor];
      const shift = frequency[index] - frequency[anchor];
      const isSilent = intensity[index] === 0;
      if (strength.admits(rise, run) && pitch.admits(shift, run)) end = index;
      else if (strength.isEmpty || pitch.isEmpty || index - end > PATIENCE) break;
      // Designed silence stays silent, unless the tolerance is so loose that the rhythm is lost anyway.
      const isRest = isSilent && intensity[index - 1] === 0;
      strength.narrow(rise, run, isRest && tolerance < LOOSE ? 0 : tolerance);
      if (!isSilent) pitch.narrow(shift, run, tolerance * FREQUENCY_SLACK);
    }
    anchor = end;
    points.push(pointAt(anchor));
  }
  return points;
}

export interface SpanLimits {
  maxPoints: number;
  maxDurationMs: number;
  /** Whether a span ends at each silence. Where events are scarce, it is better to run on through. */
  endsAtRest?: boolean;
}

function between(from: EnvelopePoint, to: EnvelopePoint, timeMs: number): EnvelopePoint {
  const share = (timeMs - from.timeMs) / (to.timeMs - from.timeMs);
  return {
    timeMs,
    intensity: lerp(from.intensity, to.intensity, share),
    frequency: lerp(from.frequency, to.frequency, share),
  };
}

/** A step is sampled as a ramp of 1 ms. At an event's own ends it needs no points, and takes no time. */
const isStep = (silent: EnvelopePoint, other: EnvelopePoint): boolean =>
  silent.intensity === 0 && Math.abs(other.timeMs - silent.timeMs) === 1;

/** Cuts an envelope into spans within the limits. Neighbours share their joint, and no span starts or ends at rest. */
export function spansOf(
  envelope: EnvelopePoint[],
  { maxPoints, maxDurationMs, endsAtRest }: SpanLimits,
): EnvelopePoint[][] {
  const spans: EnvelopePoint[][] = [];
  const isRest = (from: EnvelopePoint, to: EnvelopePoint): boolean =>
    from.intensity === 0 && to.intensity === 0;
  let next = 1;
  for (let start = envelope[0]; next < envelope.length;) {
    if (isRest(start, envelope[next])) {
      start = envelope[next++];
      continue;
    }
    const span = [start];
    const lastMs = (isStep(start, envelope[next]) ? envelope[next] : start).timeMs + maxDurationMs;
    const goesOn = (): boolean =>
      next < envelope.length &&
      span.length < maxPoints &&
      !(endsAtRest && isRest(span[span.length - 1], envelope[next]));
    while (goesOn() && envelope[next].timeMs <= lastMs) span.push(envelope[next++]);
    start = span[span.length - 1];
    if (goesOn() && start.timeMs < lastMs && !isRest(start, envelope[next])) {
      start = between(start, envelope[next], lastMs);
      span.push(start);
    }
    while (isRest(span[span.length - 2], span[span.length - 1])) span.pop();
    spans.push(span);
  }
  return spans;
}

/** In whole numbers and hundredths, as OpenHarmony stores them. A flat span gets no curve. */
export function eventOfSpan(span: EnvelopePoint[], side: Side): ContinuousEvent {
  const endMs = span[span.length - 1].timeMs;
  let points = span.length > 2 && isStep(span[0], span[1]) ? span.slice(1) : span;
  if (isStep(points[points.length - 1], points[points.length - 2])) points = points.slice(0, -1);
  const startMs = points[0].timeMs;
  const intensity = Math.max(
    1,
    Math.round(points.reduce((peak, point) => Math.max(peak, point.intensity), 0)),
  );
  const frequency = Math.round(points.reduce((sum, point) => sum + point.frequency, 0) / points.length);
  const curve = points.map((point) => ({
    timeMs: point.timeMs - startMs,
    gain: Math.min(1, roundTo(point.intensity / intensity, 2)),
    frequencyShift: roundTo(point.frequency - frequency, 0),
  }));
  const isFlat = curve.every(({ gain, frequencyShift }) => gain === 1 && frequencyShift === 0);
  return {
    type: 'continuous',
    startMs,
    durationMs: endMs - startMs,
    intensity,
    frequency,
    side,
    ...(!isFlat && { curve }),
  };
}

/** What a format asks of each single event. */
export interface EventRules {
  /** How redrawn events are cut, so that `legalise` takes them. */
  span: SpanLimits;
  lastStartMs: number;
  /** The event as the format needs it, or undefined if it is too long or too detailed and must be redrawn. */
  legalise(event: ContinuousEvent): ContinuousEvent | undefined;
}
