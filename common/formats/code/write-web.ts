import { buzz, type Effect, effectLengthMs } from '../../effect/effect';
import { countSilenced } from '../../effect/loss';
import type { TimeRange } from '../../effect/outline';
import { rasteriseMono } from '../../effect/raster';
import type { Written } from '../format-writer';
import { headerComment, wrapped } from './code-text';

/** Chromium keeps this many entries, and caps each at this length. */
const MAX_ENTRIES = 99;
const LONGEST_ENTRY_MS = 10_000;
/** The motor is on while the signal is above this share of its peak. */
const THRESHOLD = 0.25;

function pulsesOf(effect: Effect): TimeRange[] {
  const { intensity } = rasteriseMono(effect.events, Math.ceil(effectLengthMs(effect)));
  const threshold = THRESHOLD * intensity.reduce((peak, value) => Math.max(peak, value), 0);
  const pulses: TimeRange[] = [];
  intensity.forEach((value, timeMs) => {
    const last = pulses.at(-1);
    if (value <= threshold) return;
    if (last?.toMs === timeMs) last.toMs++;
    else pulses.push({ fromMs: timeMs, toMs: timeMs + 1 });
  });
  return pulses;
}

/** Keeps the longest gaps, and closes the others. */
function joined(pulses: TimeRange[], count: number): TimeRange[] {
  const gaps = pulses.slice(1).map(({ fromMs }, index) => ({ fromMs: pulses[index].toMs, toMs: fromMs }));
  const kept = gaps
    .sort((first, second) => second.toMs - second.fromMs - (first.toMs - first.fromMs))
    .slice(0, count - 1)
    .sort((first, second) => first.fromMs - second.fromMs);
  if (pulses.length === 0) return [];
  return [pulses[0].fromMs, ...kept.map(({ toMs }) => toMs)].map((fromMs, index) => ({
    fromMs,
    toMs: kept[index]?.fromMs ?? pulses[pulses.length - 1].toMs,
  }));
}

/** On, off, on and so on. A long entry is split by an entry of 0. */
function entriesOf(pulses: TimeRange[]): number[] {
  const entries = pulses.flatMap(({ fromMs, toMs }, index) => [
    fromMs - (pulses[index - 1]?.toMs ?? 0),
    toMs - fromMs,
  ]);
  return (entries[0] > 0 ? [0, ...entries] : entries.slice(1)).flatMap((lengthMs) => {
    const whole = Math.max(0, Math.ceil(lengthMs / LONGEST_ENTRY_MS) - 1);
    return [
      ...Array.from({ length: whole }, () => [LONGEST_ENTRY_MS, 0]).flat(),
      lengthMs - whole * LONGEST_ENTRY_MS,
    ];
  });
}

export function writeWeb(effect: Effect, name: string): Written {
  const pulses = pulsesOf(effect);
  let count = Math.ceil(MAX_ENTRIES / 2);
  while (count > 1 && entriesOf(joined(pulses, count)).length > MAX_ENTRIES) count--;
  const entries = entriesOf(joined(pulses, count)).slice(0, MAX_ENTRIES);
  let timeMs = 0;
  const events = entries.map((lengthMs, index) => {
    const startMs = timeMs;
    timeMs += lengthMs;
    return buzz(startMs, lengthMs, index % 2 ? 0 : 100);
  });
  return {
    content: [
      ...headerComment(name, effect),
      'navigator.vibrate([',
      ...wrapped(entries, '  '),
      ']);',
      '',
    ].join('\n'),
    result: { events },
    eventsDropped: countSilenced(effect, { events }),
    notes: ['The web has only on and off, with no strength or frequency.'],
  };
}
