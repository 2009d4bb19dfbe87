import {
  countTransients,
  type Effect,
  effectLengthMs,
  sortedByStart,
  type TransientEvent,
} from '../../effect/effect';
import { type EnvelopePoint, simplify } from '../../effect/envelope';
import { rasteriseMono } from '../../effect/raster';
import { t } from '../../language/translate';
import { plural } from '../../text';
import type { Written } from '../format-writer';
import { EXACT } from './fit-events';

/** For one motor. Transients at the same ms become one, as strong as their stronger side. */
export function monoTransients({ events }: Effect): TransientEvent[] {
  const byTime = new Map<number, TransientEvent[]>();
  for (const event of sortedByStart(events)) {
    const startMs = Math.round(event.startMs);
    if (event.type !== 'transient') continue;
    if (!byTime.has(startMs)) byTime.set(startMs, []);
    byTime.get(startMs)?.push(event);
  }
  return [...byTime].map(([startMs, together]): TransientEvent => {
    const { intensity, frequency } = rasteriseMono(
      together.map((event) => ({ ...event, startMs: 0 })),
      1,
    );
    return { type: 'transient', startMs, intensity: intensity[0], frequency: frequency[0], side: 'both' };
  });
}

/** The loss of writing the effect's transients as so many. */
export function tapsJoined(
  effect: Effect,
  writtenCount: number,
): Required<Pick<Written, 'eventsDropped' | 'notes'>> {
  const eventsDropped = countTransients(effect) - writtenCount;
  const note = t`${plural(eventsDropped, 'transient')} became one with another at the same ms.`;
  return { eventsDropped, notes: eventsDropped > 0 ? [note] : [] };
}

/** The continuous events as one envelope, which ends in silence at the effect's end. */
export function monoEnvelope(effect: Effect): EnvelopePoint[] {
  const continuous = effect.events.filter(({ type }) => type === 'continuous');
  return simplify(rasteriseMono(continuous, Math.ceil(Math.max(1, effectLengthMs(effect))) + 1), EXACT);
}
