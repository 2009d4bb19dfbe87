// A phone without HD haptics plays every event as a flat buzz on its one motor. An event that starts within a
// continuous one only lengthens that. Otherwise the continuous one is cut short enough to leave a pause before it.

import { type ContinuousEvent, type Effect, slotEndMs, sortedByStart } from '../effect/effect';

export const SHORTEST_BUZZ_MS = 15;
const PAUSE_MS = 20;

export function withoutHd(effect: Effect): Effect {
  const buzzes: ContinuousEvent[] = [];
  let lastContinuous: ContinuousEvent | undefined;
  for (const event of sortedByStart(effect.events)) {
    const { startMs, intensity, frequency } = event;
    const durationMs = Math.max(SHORTEST_BUZZ_MS, slotEndMs(event) - startMs);
    if (lastContinuous) {
      const sinceMs = startMs - lastContinuous.startMs;
      if (sinceMs < lastContinuous.durationMs) {
        lastContinuous.durationMs = Math.max(lastContinuous.durationMs, sinceMs + durationMs);
        continue;
      }
      lastContinuous.durationMs = Math.max(0, Math.min(lastContinuous.durationMs, sinceMs - PAUSE_MS));
    }
    const buzz: ContinuousEvent = {
      type: 'continuous',
      startMs,
      durationMs,
      intensity,
      frequency,
      side: 'both',
    };
    buzzes.push(buzz);
    lastContinuous = event.type === 'continuous' ? buzz : undefined;
  }
  return { ...effect, events: buzzes };
}
