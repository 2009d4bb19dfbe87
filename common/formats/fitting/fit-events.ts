import {
  type ContinuousEvent,
  effectLengthMs,
  type HapticEvent,
  SIDES,
  slotEndMs,
  sortedByStart,
} from '../../effect/effect';
import { eventOfSpan, type EventRules, simplify, spansOf } from '../../effect/envelope';
import { rasterise } from '../../effect/raster';
import { firstIndexWhere } from '../../numbers';
import { inWholeNumbers } from './whole-numbers';

/** What a format has room for. */
export interface Budget extends EventRules {
  fits(events: HapticEvent[]): boolean;
}

export interface Fitted {
  events: HapticEvent[];
  eventsDropped: number;
}

/** Within rounding. */
export const EXACT = 0.5;
/** On a scale of 100. Past the last, dropping weak taps does less harm than a coarser curve. */
const FINE_TOLERANCES = [EXACT, 1, 1.5, 2, 3, 4, 5, 6.5, 8, 10, 12];
const COARSE_TOLERANCES = [16, 20, 25, 32, 40];

/** An event that is drawn anew takes the keys of the one in which it starts. */
function inheritingKeys(sources: ContinuousEvent[]): (event: HapticEvent) => HapticEvent {
  const holders = sortedByStart(sources.filter(({ otherKeys }) => otherKeys));
  return (event) => {
    const next = firstIndexWhere(holders, ({ startMs }) => startMs > event.startMs + 1);
    const holder = next > 0 ? holders[next - 1] : undefined;
    return holder && event.startMs < slotEndMs(holder) ? { ...event, otherKeys: holder.otherKeys } : event;
  };
}

/** Mixes each side's events into one envelope. What it returns draws that anew, within a tolerance. */
function redrawing(events: ContinuousEvent[], budget: Budget): (tolerance: number) => HapticEvent[] {
  const rasters = SIDES.map((side) => {
    const own = events.filter((event) => event.side === side);
    return {
      side,
      inheritKeys: inheritingKeys(own),
      raster: rasterise(
        own,
        own.length &&
          Math.min(effectLengthMs({ events: own }), budget.lastStartMs + budget.span.maxDurationMs) + 1,
      ),
    };
  });
  return (tolerance) =>
    rasters.flatMap(({ side, raster, inheritKeys }) =>
      spansOf(simplify(raster, tolerance), budget.span)
        .flatMap((span) => budget.legalise(eventOfSpan(span, side)) ?? [])
        .filter(({ startMs }) => startMs <= budget.lastStartMs)
        .map(inheritKeys),
    );
}

/** The largest count for which `fits` holds, given that it holds for 0. */
function mostThatFit(count: number, fits: (count: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function shrink(
  transients: HapticEvent[],
  redraw: (tolerance: number) => HapticEvent[],
  budget: Budget,
): HapticEvent[] {
  const strongestFirst = transients.toSorted((first, second) => second.intensity - first.intensity);
  let curves: HapticEvent[] = [];
  // If the taps alone are too many, no curve makes room for them all.
  for (const tolerance of budget.fits(transients) ? FINE_TOLERANCES : FINE_TOLERANCES.slice(-1)) {
    curves = redraw(tolerance);
    if (budget.fits([...curves, ...transients])) return [...curves, ...transients];
  }
  const finest = curves;
  for (const tolerance of COARSE_TOLERANCES) if (!budget.fits(curves)) curves = redraw(tolerance);
  if (budget.fits(curves)) {
    const withTaps = (count: number): HapticEvent[] => [...curves, ...strongestFirst.slice(0, count)];
    return withTaps(mostThatFit(transients.length, (count) => budget.fits(withTaps(count))));
  }
  // The end is cut whatever we do, so what remains may as well keep its shape and its taps.
  const inOrder = sortedByStart([...finest, ...transients]);
  return inOrder.slice(
    0,
    mostThatFit(inOrder.length, (count) => budget.fits(inOrder.slice(0, count))),
  );
}

/** Changes nothing that fits. Otherwise it loosens the curves, then drops the weakest transients, then cuts the end. */
export function fitEvents(source: readonly HapticEvent[], budget: Budget): Fitted {
  const inTime = source.filter(({ startMs }) => startMs <= budget.lastStartMs);
  const transients = inTime.filter(({ type }) => type === 'transient').map(inWholeNumbers);
  const continuous = inTime.filter((event) => event.type === 'continuous');
  const legal = new Map(
    continuous.map((event) => [event, budget.legalise(inWholeNumbers(event) as ContinuousEvent)]),
  );
  const redrawn = redrawing(
    continuous.filter((event) => !legal.get(event)),
    budget,
  )(EXACT);
  let events = [
    ...inTime.flatMap((event) =>
      event.type === 'transient' ? inWholeNumbers(event) : (legal.get(event) ?? []),
    ),
    ...redrawn,
  ];
  if (!budget.fits(events))
    events = shrink(
      transients.filter(({ intensity }) => intensity > 0),
      redrawing(continuous, budget),
      budget,
    );

  const endMs = effectLengthMs({ events });
  const kept =
    events.filter(({ type }) => type === 'transient').length +
    continuous.filter(({ startMs }) => startMs <= endMs).length;
  return { events: sortedByStart(events), eventsDropped: source.length - kept };
}
