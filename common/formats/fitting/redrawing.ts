// Events that are too many or too detailed cannot be trimmed one by one, since they overlap. So each side's
// continuous events are mixed into one signal, once, and new events are drawn from that with as much detail as is
// asked for.

import {
  type ContinuousEvent,
  effectLengthMs,
  type HapticEvent,
  type Side,
  SIDES,
  slotEndMs,
  sortedByStart,
} from '../../effect/effect';
import { type EnvelopePoint, eventOfSpan, type EventRules, simplify, spansOf } from '../../effect/envelope';
import { inCells, type Raster, rasterise } from '../../effect/raster';
import { firstIndexWhere } from '../../numbers';

const SMOOTH_TOLERANCE = 3;
const BURST_TOLERANCE = 5;

interface Mix {
  side: Side;
  raster: Raster;
  /** The events that have keys of their own, in order. */
  holders: HapticEvent[];
}

/** An event that is drawn anew takes the keys of the one in which it starts. */
function inheritingKeys(event: HapticEvent, holders: HapticEvent[]): HapticEvent {
  const next = firstIndexWhere(holders, ({ startMs }) => startMs > event.startMs + 1);
  const holder = next > 0 ? holders[next - 1] : undefined;
  return holder && event.startMs < slotEndMs(holder) ? { ...event, otherKeys: holder.otherKeys } : event;
}

/** Each cell's mean stands at its middle, but the first and the last at the ends. */
function smoothEnvelope(raster: Raster, cellMs: number): EnvelopePoint[] {
  const endMs = raster.intensity.length - 1;
  const points = simplify(inCells(raster, cellMs), SMOOTH_TOLERANCE, cellMs);
  const inner = points
    .slice(1, -1)
    .map((point) => ({ ...point, timeMs: point.timeMs + Math.floor(cellMs / 2) }));
  return [points[0], ...inner, { ...points[points.length - 1], timeMs: endMs }];
}

export class Redrawing {
  private readonly mixes: Mix[];

  constructor(
    events: ContinuousEvent[],
    private readonly rules: EventRules,
  ) {
    this.mixes = SIDES.flatMap((side) => {
      const own = events.filter((event) => event.side === side);
      const lengthMs = Math.min(
        effectLengthMs({ events: own }),
        rules.lastStartMs + rules.span.maxDurationMs,
      );
      if (lengthMs === 0) return [];
      const holders = sortedByStart(own.filter(({ otherKeys }) => otherKeys));
      return { side, raster: rasterise(own, Math.ceil(lengthMs) + 1), holders };
    });
  }

  /** Whether it is silent for most of its time. */
  get isSparse(): boolean {
    const feltShare = ({ raster: { intensity } }: Mix): number => {
      const feltMs = intensity.reduce((count, value) => count + Math.sign(value), 0);
      return feltMs / (intensity.length - intensity.findIndex(Boolean));
    };
    return this.mixes.every((mix) => feltShare(mix) < 0.5);
  }

  within(tolerance: number): HapticEvent[] {
    return this.drawn((raster) => simplify(raster, tolerance));
  }

  /** No event runs on through a silence, so that each can be dropped by itself. */
  asBursts(): HapticEvent[] {
    return this.drawn((raster) => simplify(raster, BURST_TOLERANCE), true);
  }

  smoothedOver(cellMs: number): HapticEvent[] {
    return this.drawn((raster) => smoothEnvelope(raster, cellMs));
  }

  private drawn(envelopeOf: (raster: Raster) => EnvelopePoint[], endsAtRest = false): HapticEvent[] {
    const { rules } = this;
    return this.mixes.flatMap(({ side, raster, holders }) =>
      spansOf(envelopeOf(raster), { ...rules.span, endsAtRest })
        .flatMap((span) => rules.legalise(eventOfSpan(span, side)) ?? [])
        .filter(({ startMs }) => startMs <= rules.lastStartMs)
        .map((event) => inheritingKeys(event, holders)),
    );
  }
}
