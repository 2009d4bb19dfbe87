// Orders events so that any number from the front are spread evenly over the effect. They are dropped one by one,
// each time the one nearest to its neighbours, and of equals the weaker. That order, reversed, is the order in
// which to keep them.

import TinyQueue from 'tinyqueue';
import { type HapticEvent, slotEndMs, sortedByStart, TRANSIENT_SLOT_MS } from '../../effect/effect';

interface Candidate {
  index: number;
  cost: number;
}

/** Strength counts for less than twice, so that no hole grows until every other event has gone from around it. */
const weightOf = (event: HapticEvent): number =>
  (101 + event.intensity) * Math.max(1, (slotEndMs(event) - event.startMs) / TRANSIENT_SLOT_MS);

export function inKeepOrder(source: readonly HapticEvent[]): HapticEvent[] {
  const events = sortedByStart(source);
  const before = Int32Array.from(events, (_, index) => index - 1);
  const after = Int32Array.from(events, (_, index) => index + 1);
  const costs = new Float64Array(events.length);
  const queue = new TinyQueue<Candidate>(
    [],
    (first, second) => first.cost - second.cost || first.index - second.index,
  );

  // The first is never dropped, and the last counts its one gap twice.
  function enqueue(index: number): void {
    if (index < 1 || index >= events.length) return;
    const { startMs } = events[index];
    const gapBeforeMs = startMs - events[before[index]].startMs;
    const gapAfterMs = after[index] < events.length ? events[after[index]].startMs - startMs : gapBeforeMs;
    costs[index] = (gapBeforeMs + 1) * (gapAfterMs + 1) * weightOf(events[index]);
    queue.push({ index, cost: costs[index] });
  }

  events.forEach((_, index) => enqueue(index));
  const dropped: HapticEvent[] = [];
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { index, cost } = next;
    if (cost !== costs[index]) continue;
    costs[index] = NaN;
    dropped.push(events[index]);
    after[before[index]] = after[index];
    if (after[index] < events.length) before[after[index]] = before[index];
    enqueue(before[index]);
    enqueue(after[index]);
  }
  return [...events.slice(0, 1), ...dropped.reverse()];
}

/** The largest count, up to the one given, for which `fits` holds. It is taken to hold for 0. */
export function mostThatFit(count: number, fits: (count: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
