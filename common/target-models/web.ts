import { buzz, type Effect } from '../effect/effect';

/** Chromium keeps this many entries of a pattern, and caps each at this length. */
export const WEB_LIMITS = { entries: 99, entryMs: 10_000 } as const;

/** What `navigator.vibrate` plays in Chromium: on, off, on and so on, at full strength. */
export function playedOnWeb(entriesMs: number[]): Effect {
  let timeMs = 0;
  const events = entriesMs.slice(0, WEB_LIMITS.entries).flatMap((entryMs, index) => {
    const startMs = timeMs;
    timeMs += Math.min(entryMs, WEB_LIMITS.entryMs);
    return index % 2 === 0 && entryMs > 0 ? buzz(startMs, timeMs - startMs, 100) : [];
  });
  return { events };
}
