// Makes an effect fit a format's budget, and gives up what is felt least first. What already fits is not changed.
// Otherwise it loosens the curves, then thins the transients evenly, then averages the curves, and only then cuts
// the end. Each step searches by halving for the finest setting that fits.

import { type ContinuousEvent, countTransients, type HapticEvent, sortedByStart } from '../../effect/effect';
import type { EventRules } from '../../effect/envelope';
import { countSilenced } from '../../effect/loss';
import { inKeepOrder, mostThatFit } from './keep-order';
import { Redrawing } from './redrawing';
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
/** On a scale of 100, the loosest first. A looser one would flatten quiet passages to nothing. */
const TOLERANCES = [12, 10, 8, 6.5, 5, 4, 3, 2, 1.5, 1, EXACT];
/** What a curve is averaged over when no tolerance will do, from 5 s down to about 10 ms. */
const CELLS_MS = Array.from({ length: 19 }, (_, step) => Math.round(5000 / Math.SQRT2 ** step));
/** Of the taps that would fit by themselves, this share is kept however coarse that makes the curves. */
const RESERVED_TAPS = 0.25;

/** The last of the settings, which run from coarse to fine, at which what is drawn fits. */
function finest(
  settings: number[],
  draw: (setting: number) => HapticEvent[],
  fits: Budget['fits'],
): HapticEvent[] | undefined {
  let best: HapticEvent[] | undefined;
  mostThatFit(settings.length, (count) => {
    const curves = draw(settings[count - 1]);
    const doesFit = fits(curves);
    if (doesFit) best = curves;
    return doesFit;
  });
  return best;
}

function shrink(transients: HapticEvent[], redrawing: Redrawing, budget: Budget): HapticEvent[] {
  const fitsWith = (others: HapticEvent[]) => (events: HapticEvent[]) => budget.fits([...others, ...events]);
  const frontOf = (events: HapticEvent[], others: HapticEvent[] = []): HapticEvent[] =>
    events.slice(
      0,
      mostThatFit(events.length, (count) => fitsWith(others)(events.slice(0, count))),
    );

  const loosest = redrawing.within(TOLERANCES[0]);
  if (fitsWith(transients)(loosest)) {
    const finer = finest(
      TOLERANCES.slice(1),
      (tolerance) => redrawing.within(tolerance),
      fitsWith(transients),
    );
    return [...(finer ?? loosest), ...transients];
  }
  const taps = inKeepOrder(transients);
  const reserved = taps.slice(0, Math.ceil(RESERVED_TAPS * frontOf(taps).length));
  if (fitsWith(reserved)(loosest)) return [...loosest, ...frontOf(taps, loosest)];
  // Averaging would turn pulses into a hum, so they are thinned like taps.
  if (redrawing.isSparse) return frontOf(inKeepOrder([...redrawing.asBursts(), ...transients]));
  const smooth = finest(CELLS_MS, (cellMs) => redrawing.smoothedOver(cellMs), fitsWith(reserved));
  if (smooth) return [...smooth, ...frontOf(taps, smooth)];
  return frontOf(sortedByStart([...redrawing.smoothedOver(CELLS_MS[0]), ...reserved]));
}

export function fitEvents(source: readonly HapticEvent[], budget: Budget): Fitted {
  const inTime = source.filter(({ startMs }) => startMs <= budget.lastStartMs);
  const lateCount = source.length - inTime.length;
  const illegal: ContinuousEvent[] = [];
  const legal = inTime.flatMap((event) => {
    const whole = inWholeNumbers(event);
    const stored = whole.type === 'transient' ? whole : budget.legalise(whole);
    if (!stored) illegal.push(event as ContinuousEvent);
    return stored ?? [];
  });
  const unshrunk = [...legal, ...new Redrawing(illegal, budget).within(EXACT)];
  if (budget.fits(unshrunk)) return { events: sortedByStart(unshrunk), eventsDropped: lateCount };

  const transients = legal.filter(({ type, intensity }) => type === 'transient' && intensity > 0);
  const continuous = inTime.filter((event) => event.type === 'continuous');
  const events = sortedByStart(shrink(transients, new Redrawing(continuous, budget), budget));
  const tapsDropped = countTransients({ events: inTime }) - countTransients({ events });
  const curves = events.filter(({ type }) => type === 'continuous');
  return {
    events,
    eventsDropped: lateCount + tapsDropped + countSilenced({ events: continuous }, { events: curves }),
  };
}
