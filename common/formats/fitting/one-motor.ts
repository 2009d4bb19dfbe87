import { curveOf, type HapticEvent } from '../../effect/effect';

function shapeOf(event: HapticEvent): string {
  const durationMs = event.type === 'continuous' ? event.durationMs : -1;
  const points = curveOf(event).map(({ timeMs, gain, frequencyShift }) => [timeMs, gain, frequencyShift]);
  return [event.startMs, durationMs, event.intensity, event.frequency, ...points].join();
}

/** Every event on both sides. A left and a right event that are alike become one, or the phone would get it twice. */
export function onBothSides(events: readonly HapticEvent[]): HapticEvent[] {
  const unpairedLefts = new Map<string, number>();
  for (const shape of events.filter(({ side }) => side === 'left').map(shapeOf))
    unpairedLefts.set(shape, (unpairedLefts.get(shape) ?? 0) + 1);
  return events.flatMap((event) => {
    const shape = event.side === 'right' ? shapeOf(event) : '';
    const twinCount = unpairedLefts.get(shape) ?? 0;
    if (twinCount === 0) return { ...event, side: 'both' };
    unpairedLefts.set(shape, twinCount - 1);
    return [];
  });
}
