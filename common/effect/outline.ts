// Reading the signal once for each column of a chart would miss a tap that is narrower than a column. So one sweep
// through time reads it at every corner as well. Where there are more corners than columns, each column keeps its
// peak.

import { curveOf, type HapticEvent, pulseMs, type Tone } from './effect';
import { mixAt, type Sample, type Signal } from './signal';

export interface TimeRange {
  fromMs: number;
  toMs: number;
}

export interface TimedSample extends Sample {
  timeMs: number;
}

/** How far before a corner the signal is read too, so that a jump is drawn upright. */
const JUST_BEFORE_MS = 0.001;

function sampleTimes(events: HapticEvent[], { fromMs, toMs }: TimeRange, columns: number): Float64Array {
  const times: number[] = [];
  const addJump = (timeMs: number): number => times.push(timeMs - JUST_BEFORE_MS, timeMs);
  for (let column = 0; column <= columns; column++) times.push(fromMs + ((toMs - fromMs) * column) / columns);
  for (const event of events) {
    addJump(event.startMs);
    addJump(event.startMs + pulseMs(event));
    curveOf(event).forEach(({ timeMs }, index, curve) => {
      if (curve[index + 1]?.timeMs === timeMs) addJump(event.startMs + timeMs);
      else times.push(event.startMs + timeMs);
    });
  }
  return Float64Array.from(times.filter((timeMs) => timeMs >= fromMs && timeMs <= toMs)).sort();
}

/** Reads the signal at every corner, and at least once a column, so that no peak is missed. */
function* sweep(signal: Signal, range: TimeRange, columns: number): Generator<TimedSample> {
  const events = signal.eventsBetween(range.fromMs, range.toMs);
  let active: HapticEvent[] = [];
  let next = 0;
  for (const timeMs of sampleTimes(events, range, columns)) {
    while (next < events.length && events[next].startMs <= timeMs) active.push(events[next++]);
    active = active.filter((event) => event.startMs + pulseMs(event) > timeMs);
    const { left, right } = mixAt(active, timeMs);
    yield { timeMs, left, right };
  }
}

const stronger = (first: Tone, second: Tone): Tone => (second.intensity > first.intensity ? second : first);

/** The strongest tone of each side in each of `columns` equal slices of the range. */
export function peaksOf(signal: Signal, range: TimeRange, columns: number): Sample[] {
  const silence: Tone = { intensity: 0, frequency: 0 };
  const peaks = Array.from({ length: columns }, (): Sample => ({ left: silence, right: silence }));
  const columnMs = (range.toMs - range.fromMs) / columns || 1;
  for (const { timeMs, left, right } of sweep(signal, range, columns * 2)) {
    const peak = peaks[Math.min(columns - 1, Math.floor((timeMs - range.fromMs) / columnMs))];
    peak.left = stronger(peak.left, left);
    peak.right = stronger(peak.right, right);
  }
  return peaks;
}

/** Points to draw the range `columns` wide: the exact shape where there is room, else each column's peak. */
export function outlineOf(signal: Signal, range: TimeRange, columns: number): TimedSample[] {
  const events = signal.eventsBetween(range.fromMs, range.toMs);
  const corners = events.reduce((sum, event) => sum + 2 + curveOf(event).length, 0);
  if (corners <= columns) return [...sweep(signal, range, Math.ceil(columns / 4))];
  const columnMs = (range.toMs - range.fromMs) / columns;
  return peaksOf(signal, range, columns).map((peak, column) => ({
    timeMs: range.fromMs + (column + 0.5) * columnMs,
    ...peak,
  }));
}
