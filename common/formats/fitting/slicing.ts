// A phone stops whatever is playing when a slice starts. So each border goes where it cuts least, and a continuous
// event that crosses it is split there.

import { halvesOf } from '../../edit/split-join';
import {
  buzz,
  type ContinuousEvent,
  type HapticEvent,
  pulseMs,
  slotEndMs,
  sortedByStart,
  TRANSIENT_SLOT_MS,
} from '../../effect/effect';
import { clamp } from '../../numbers';
import { EVENTS_PER_SLICE } from '../../ohos/limits';
import type { Slice } from '../../target-models/openharmony';
import { SHORTEST_BUZZ_MS } from '../../target-models/without-hd';

export interface SliceRules {
  /** A slice that ends early has to be filled with silent events, since the phone counts to 16. */
  isFilled: boolean;
  /** Makes half of an event legal, or drops one that is too short to be. Without it, no event is split. */
  legaliseHalf?(half: ContinuousEvent): ContinuousEvent | undefined;
  fits(slices: Slice[]): boolean;
}

/** What speaks against a border. A tap cannot be split. */
const COSTS = { split: 4, tapCut: 100, dearPlace: 5, freePlace: 0.01 };

/** Where room is short, a place in a slice is left empty only to save most of a tap. */
function costOfBorder(
  events: HapticEvent[],
  borderMs: number,
  rules: SliceRules,
  savesRoom: boolean,
): number {
  const costOf = (event: HapticEvent): number => {
    if (slotEndMs(event) <= borderMs) return 0;
    if (event.type === 'continuous') return COSTS.split;
    const isMostlyCut = borderMs - event.startMs < pulseMs(event) / 2;
    return COSTS.tapCut * (Number(isMostlyCut) + Number(!savesRoom));
  };
  const placeCost = rules.isFilled || savesRoom ? COSTS.dearPlace : COSTS.freePlace;
  return events.reduce((sum, event) => sum + costOf(event), (EVENTS_PER_SLICE - events.length) * placeCost);
}

/** How many of the next 17 events go into the slice. No border can part events that start together. */
function bestCount(next: HapticEvent[], rules: SliceRules, savesRoom: boolean): number | undefined {
  let best: number | undefined;
  let bestCost = Infinity;
  for (let count = EVENTS_PER_SLICE; count > 0 && bestCost > 0; count--) {
    const borderMs = next[count].startMs;
    if (borderMs === next[count - 1].startMs) continue;
    const cost = costOfBorder(next.slice(0, count), borderMs, rules, savesRoom);
    if (cost >= bestCost) continue;
    best = count;
    bestCost = cost;
  }
  return best;
}

/** A phone without HD plays even a silent event, as a pause that swallows what starts in it. So it goes where there is most room. */
function fillerFor(events: HapticEvent[], borderMs: number): HapticEvent {
  const roomsMs = events.map(({ startMs }, index) => (events.at(index + 1)?.startMs ?? borderMs) - startMs);
  const roomMs = Math.max(...roomsMs);
  const host = events[roomsMs.indexOf(roomMs)];
  const wantedMs = host.type === 'transient' ? Math.min(TRANSIENT_SLOT_MS, roomMs - SHORTEST_BUZZ_MS) : 1;
  const offsetMs = clamp(wantedMs, Math.min(1, roomMs - 1), roomMs - 1);
  return { ...buzz(host.startMs + offsetMs, 1, 0), side: host.side };
}

function sliced(sorted: HapticEvent[], rules: SliceRules, savesRoom: boolean): Slice[] | undefined {
  const slices: Slice[] = [];
  let next: HapticEvent[] = [];
  for (let taken = 0; ;) {
    while (next.length <= EVENTS_PER_SLICE && taken < sorted.length) next.push(sorted[taken++]);
    if (next.length <= EVENTS_PER_SLICE) break;
    const count = bestCount(next, rules, savesRoom);
    if (count === undefined) return undefined;
    const borderMs = next[count].startMs;
    const carried: HapticEvent[] = [];
    const events = next.slice(0, count).flatMap((event) => {
      if (event.type === 'transient' || slotEndMs(event) <= borderMs || !rules.legaliseHalf) return event;
      const [first, second] = halvesOf(event, borderMs).map((half) => rules.legaliseHalf?.(half));
      if (second) carried.push(second);
      return first ?? [];
    });
    const fillers = rules.isFilled
      ? Array.from({ length: EVENTS_PER_SLICE - count }, () => fillerFor(events, borderMs))
      : [];
    if (events.length > 0)
      slices.push({ startMs: events[0].startMs, events: sortedByStart([...events, ...fillers]) });
    next = [...carried, ...next.slice(count)];
  }
  return next.length > 0 ? [...slices, { startMs: next[0].startMs, events: next }] : slices;
}

/** Undefined if the slices do not fit, or if more events play at once than a slice holds. */
export function inSlices(events: HapticEvent[], rules: SliceRules): Slice[] | undefined {
  const sorted = sortedByStart(events);
  const thrifty = sliced(sorted, rules, true);
  if (!thrifty || !rules.fits(thrifty)) return undefined;
  const careful = sliced(sorted, rules, false);
  return careful && rules.fits(careful) ? careful : thrifty;
}

export const eventsIn = (slices: Slice[]): HapticEvent[] => slices.flatMap(({ events }) => events);
