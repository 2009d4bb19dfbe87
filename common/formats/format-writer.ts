import type { Effect } from '../effect/effect';
import type { Slice } from '../target-models/openharmony';

export interface Written {
  content: string | Uint8Array;
  /** What the target's model makes of the output. A format that we read has neither, and is read back. */
  result?: Effect;
  slices?: Slice[];
  eventsDropped?: number;
  /** Losses and limits that the numbers do not show. */
  notes?: string[];
}

export interface WriteOptions {
  /** For Save: events that the format can hold stay as they are, even if a phone will play them differently. */
  keepsEvents?: boolean;
}

/** A new target is a file, and a line each in the tables of `targets.ts` and `writers.ts`. */
export type FormatWriter = (effect: Effect, name: string, options: WriteOptions) => Written;

/** `JSON.stringify` escapes only the halves of characters this way. An escaped backslash is matched to step over it. */
const HALF_CHARACTER = /\\\\|\\ud[89a-f][\da-f]{2}/g;

/** Half a character becomes U+FFFD, since OpenHarmony's and Meta's parsers refuse a file that has one. */
export function asJson(value: unknown, isIndented = true): string {
  const text = isIndented ? `${JSON.stringify(value, null, 2)}\n` : JSON.stringify(value);
  return text.replace(HALF_CHARACTER, (escape) => (escape.length > 2 ? '\ufffd' : escape));
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}
