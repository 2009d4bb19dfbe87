// The web's motor is only on or off, so the signal becomes pulses wherever it is above a threshold. If there are
// too many, the gaps that cannot be felt are closed first, and then the pulses are thinned evenly.

import {
  buzz,
  type ContinuousEvent,
  type Effect,
  effectLengthMs,
  type HapticEvent,
  slotEndMs,
  sortedByStart,
} from '../../effect/effect';
import { countSilenced } from '../../effect/loss';
import { rasteriseMono } from '../../effect/raster';
import { t } from '../../language/translate';
import { playedOnWeb, WEB_LIMITS } from '../../target-models/web';
import { plural } from '../../text';
import { inKeepOrder, mostThatFit } from '../fitting/keep-order';
import type { Written } from '../format-writer';
import { headerComment, wrapped } from './code-text';

/** The motor is on while the signal is above this share of its peak. */
const THRESHOLD = 0.25;
/** A motor hardly slows in so short a gap, so these are closed before any pulse is dropped. */
const UNFELT_GAP_MS = 15;

/** Gaps of at most `closedMs` are closed. */
function pulsesOf(intensity: Float32Array, closedMs: number): HapticEvent[] {
  const threshold = THRESHOLD * intensity.reduce((peak, value) => Math.max(peak, value), 0);
  const pulses: ContinuousEvent[] = [];
  intensity.forEach((value, timeMs) => {
    if (value <= threshold) return;
    const last = pulses.at(-1);
    if (last && timeMs - slotEndMs(last) <= closedMs) last.durationMs = timeMs + 1 - last.startMs;
    else pulses.push(buzz(timeMs, 1, 100));
  });
  return pulses;
}

/** On, off, on and so on. A long entry is split by an entry of 0. */
function entriesOf(pulses: HapticEvent[]): number[] {
  const { entryMs } = WEB_LIMITS;
  const entries = sortedByStart(pulses).flatMap((pulse, index, sorted) => [
    pulse.startMs - (index > 0 ? slotEndMs(sorted[index - 1]) : 0),
    slotEndMs(pulse) - pulse.startMs,
  ]);
  return (entries[0] > 0 ? [0, ...entries] : entries.slice(1)).flatMap((lengthMs) => {
    const whole = Math.max(0, Math.ceil(lengthMs / entryMs) - 1);
    return [...Array.from({ length: whole }, () => [entryMs, 0]).flat(), lengthMs - whole * entryMs];
  });
}

const fits = (pulses: HapticEvent[]): boolean =>
  pulses.length <= WEB_LIMITS.entries && entriesOf(pulses).length <= WEB_LIMITS.entries;

export function writeWeb(effect: Effect, name: string): Written {
  const { intensity } = rasteriseMono(effect.events, Math.ceil(effectLengthMs(effect)));
  const exact = pulsesOf(intensity, 0);
  const pulses = inKeepOrder(fits(exact) ? exact : pulsesOf(intensity, UNFELT_GAP_MS));
  const count = Math.max(
    1,
    mostThatFit(pulses.length, (tried) => fits(pulses.slice(0, tried))),
  );
  const entries = entriesOf(pulses.slice(0, count)).slice(0, WEB_LIMITS.entries);
  const result = playedOnWeb(entries);
  const notes = [t`The web has only on and off, with no strength or frequency.`];
  const toFit = t`To fit ${WEB_LIMITS.entries} entries`;
  if (pulses.length < exact.length)
    notes.push(
      t`${toFit}, it closes ${plural(exact.length - pulses.length, 'gap')} of up to ${UNFELT_GAP_MS} ms.`,
    );
  if (count < pulses.length)
    notes.push(t`${toFit}, it keeps ${count} of the ${pulses.length} pulses, evenly spread.`);
  return {
    content: [
      ...headerComment(name, effect),
      'navigator.vibrate([',
      ...wrapped(entries, '  '),
      ']);',
      '',
    ].join('\n'),
    result,
    eventsDropped: countSilenced(effect, result),
    notes,
  };
}
