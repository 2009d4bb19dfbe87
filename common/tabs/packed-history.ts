// The steps of a history share most of their events, which JSON would write again for each step. So each event and
// each text is stored once and given a number, and a step lists its events as runs of those numbers.

import type { History } from '../edit/history';
import type { Effect, HapticEvent } from '../effect/effect';
import type { AnalysisSettings } from '../sound/sound';
import type { PackedHistory, PackedStep } from './stored-tab';

/** One state of a tab's history. */
export interface Snapshot {
  effect: Effect;
  /** The OpenHarmony JSON that the effect was read from, as its author laid it out. */
  text?: string;
  /** JSON that has been typed, and cannot be read or has not been yet. The effect is as it was before. */
  typedText?: string;
  /** How the tab's sound was analysed, so that Undo moves the sliders too. */
  analysis?: AnalysisSettings;
}

export interface TabHistory {
  history: History<Snapshot>;
  /** What the file or the preset holds. Absent if that is no state of this tab. */
  saved?: Snapshot;
}

/** In each direction. */
const MAX_KEPT_STEPS = 50;
/** Past the nearest step, older ones are kept only while they add less than this, so that keeping stays quick. */
const SPARE_CHARACTERS = 3_000_000;
const CHARACTERS_PER_EVENT = 200;
const MAX_EVENTS_VISITED = 600_000;

/** Gives each thing a number, the same whenever it is met again. */
class Pool<Item> {
  private readonly numbers = new Map<Item, number>();

  get items(): Item[] {
    return [...this.numbers.keys()];
  }

  has(item: Item): boolean {
    return this.numbers.has(item);
  }

  numberOf(item: Item): number {
    const number = this.numbers.get(item) ?? this.numbers.size;
    this.numbers.set(item, number);
    return number;
  }
}

class Packer {
  readonly events = new Pool<HapticEvent>();
  readonly texts = new Pool<string>();
  readonly steps: PackedStep[] = [];
  characters = 0;
  eventsVisited = 0;
  private readonly snapshots = new Pool<Snapshot>();

  add(snapshot: Snapshot): number {
    if (!this.snapshots.has(snapshot)) this.steps.push(this.stepOf(snapshot));
    return this.snapshots.numberOf(snapshot);
  }

  private stepOf({ effect: { events, ...effect }, text, typedText, analysis }: Snapshot): PackedStep {
    const runs: PackedStep['runs'] = [];
    for (const event of events) {
      if (!this.events.has(event)) this.characters += CHARACTERS_PER_EVENT;
      const number = this.events.numberOf(event);
      const last = runs.at(-1);
      if (last && last[0] + last[1] === number) last[1]++;
      else runs.push([number, 1]);
    }
    this.eventsVisited += events.length;
    return {
      ...effect,
      runs,
      text: this.numberOfText(text),
      typedText: this.numberOfText(typedText),
      analysis,
    };
  }

  private numberOfText(text: string | undefined): number | undefined {
    if (text === undefined) return undefined;
    if (!this.texts.has(text)) this.characters += text.length;
    return this.texts.numberOf(text);
  }
}

/** The present and the saved state, and the steps that are nearest to the present. */
export function packed({ history, saved }: TabHistory): PackedHistory {
  const packer = new Packer();
  const present = packer.add(history.present);
  const savedStep = saved && packer.add(saved);
  const limit = packer.characters + SPARE_CHARACTERS;
  const past: number[] = [];
  const future: number[] = [];
  for (let distance = 0; distance < MAX_KEPT_STEPS; distance++) {
    if (distance > 0 && (packer.characters > limit || packer.eventsVisited > MAX_EVENTS_VISITED)) break;
    const earlier = history.past.at(-1 - distance);
    const later = history.future.at(distance);
    if (earlier) past.unshift(packer.add(earlier));
    if (later) future.push(packer.add(later));
  }
  const { events, texts, steps } = packer;
  return { events: events.items, texts: texts.items, steps, past, present, future, saved: savedStep };
}

export function unpacked({ events, texts, steps, past, present, future, saved }: PackedHistory): TabHistory {
  const textAt = (index?: number): string | undefined => (index === undefined ? undefined : texts[index]);
  const snapshots = steps.map(({ runs, text, typedText, analysis, ...effect }): Snapshot => {
    const parts = runs.map(([first, count]) => events.slice(first, first + count));
    return {
      effect: { events: parts.flat(), ...effect },
      text: textAt(text),
      typedText: textAt(typedText),
      analysis,
    };
  });
  const snapshotAt = (step: number): Snapshot => snapshots[step];
  return {
    history: { past: past.map(snapshotAt), present: snapshots[present], future: future.map(snapshotAt) },
    saved: saved === undefined ? undefined : snapshots[saved],
  };
}
