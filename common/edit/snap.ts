// A drag is pulled to the nearest edge of an event that stays put, if one is within reach, and otherwise to the
// grid. Those edges are sorted once, so each move of the pointer costs a binary search.

import { type Effect, slotEndMs } from '../effect/effect';
import { firstIndexWhere } from '../numbers';
import type { Selection } from './edits';

export interface Snapping {
  /** 1 for no grid. */
  gridMs: number;
  /** Sorted. */
  neighboursMs: Float64Array;
  /** How near a neighbour must be to attract. */
  reachMs: number;
}

/** The edges of the events that stay put. */
export function edgesOfOthers({ events }: Effect, selection: Selection): number[] {
  const selected = new Set(selection);
  return events.flatMap((event, index) => (selected.has(index) ? [] : [event.startMs, slotEndMs(event)]));
}

export function snappedTime(timeMs: number, snapping: Snapping): number {
  return Math.max(0, snappedMove([0], timeMs, snapping));
}

/** Adjusts a move so that one of the moving edges meets a neighbour, or else so that the first meets the grid. */
export function snappedMove(
  edgesMs: number[],
  byMs: number,
  { gridMs, neighboursMs, reachMs }: Snapping,
): number {
  const pulls = edgesMs.flatMap((edgeMs) => {
    const next = firstIndexWhere(neighboursMs, (timeMs) => timeMs >= edgeMs + byMs);
    return [...neighboursMs.subarray(Math.max(0, next - 1), next + 1)].map(
      (timeMs) => timeMs - edgeMs - byMs,
    );
  });
  const nearest = pulls.sort((first, second) => Math.abs(first) - Math.abs(second)).at(0) ?? Infinity;
  return Math.round(
    Math.abs(nearest) <= reachMs
      ? byMs + nearest
      : Math.round((edgesMs[0] + byMs) / gridMs) * gridMs - edgesMs[0],
  );
}
