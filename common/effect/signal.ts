// Playing and drawing keep asking which events are under way, among as many as a hundred thousand. The events are
// sorted by start and read as a balanced tree, in which each node knows the latest end below it. A search skips
// every branch that ends too early or starts too late.

import {
  type Effect,
  effectLengthMs,
  type HapticEvent,
  pulseMs,
  sortedByStart,
  type Tone,
  toneAt,
} from './effect';

export interface Sample {
  left: Tone;
  right: Tone;
}

/** Overlapping tones add, clamped at 100, and their frequency is weighted by intensity. */
export class ToneMix {
  private sum = 0;
  private weightedFrequency = 0;

  add({ intensity, frequency }: Tone, gain = 1): void {
    this.sum += intensity * gain;
    this.weightedFrequency += intensity * gain * frequency;
  }

  get tone(): Tone {
    const frequency = this.sum > 0 ? Math.min(100, this.weightedFrequency / this.sum) : 0;
    return { intensity: Math.min(100, this.sum), frequency };
  }
}

export function mixAt(events: readonly HapticEvent[], timeMs: number): Sample {
  const left = new ToneMix();
  const right = new ToneMix();
  for (const event of events) {
    const offsetMs = timeMs - event.startMs;
    if (offsetMs < 0 || offsetMs >= pulseMs(event)) continue;
    const tone = toneAt(event, offsetMs);
    if (event.side !== 'right') left.add(tone);
    if (event.side !== 'left') right.add(tone);
  }
  return { left: left.tone, right: right.tone };
}

/** An effect as intensity and frequency per side over time, indexed so that any moment is cheap to read. */
export class Signal {
  readonly lengthMs: number;
  private readonly events: HapticEvent[];
  /** An interval tree laid over `events`: each middle index holds the latest end within its range. */
  private readonly latestEndMs: Float64Array;

  constructor(effect: Effect) {
    this.lengthMs = effectLengthMs(effect);
    this.events = sortedByStart(effect.events.filter((event) => event.intensity > 0 && pulseMs(event) > 0));
    this.latestEndMs = new Float64Array(this.events.length);
    this.index(0, this.events.length);
  }

  at(timeMs: number): Sample {
    return mixAt(this.eventsBetween(timeMs, timeMs), timeMs);
  }

  /** The events that can be felt at some moment of the range, ends included, by start time. */
  eventsBetween(fromMs: number, toMs: number): HapticEvent[] {
    const found: HapticEvent[] = [];
    const search = (low: number, high: number): void => {
      const middle = (low + high) >>> 1;
      if (low >= high || this.latestEndMs[middle] <= fromMs) return;
      search(low, middle);
      const event = this.events[middle];
      if (event.startMs > toMs) return;
      if (event.startMs + pulseMs(event) > fromMs) found.push(event);
      search(middle + 1, high);
    };
    search(0, this.events.length);
    return found;
  }

  private index(low: number, high: number): number {
    if (low >= high) return 0;
    const middle = (low + high) >>> 1;
    const event = this.events[middle];
    const endMs = event.startMs + pulseMs(event);
    this.latestEndMs[middle] = Math.max(endMs, this.index(low, middle), this.index(middle + 1, high));
    return this.latestEndMs[middle];
  }
}
