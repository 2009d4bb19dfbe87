import type { Effect } from '../effect/effect';

export interface Written {
  content: string | Uint8Array;
  /** What the output plays. Absent for a format that we read, whose output is read back. */
  result?: Effect;
  eventsDropped?: number;
  /** Losses and limits that the numbers do not show. */
  notes?: string[];
}

/** A new target is a file, and a line each in the tables of `targets.ts` and `export-effect.ts`. */
export type FormatWriter = (effect: Effect, name: string) => Written;

export function asJson(value: unknown, isIndented = true): string {
  return isIndented ? `${JSON.stringify(value, null, 2)}\n` : JSON.stringify(value);
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}
