import { translationOf } from './language/translate';
import { roundTo } from './numbers';

export function plural(count: number, noun: string): string {
  const number = count.toLocaleString('en-US');
  return translationOf(`{0} ${noun}s`, [number]) ?? `${number} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDuration(durationMs: number): string {
  const wholeMs = Math.round(durationMs);
  if (wholeMs < 1000) return `${wholeMs} ms`;
  if (wholeMs < 60_000) return `${roundTo(wholeMs / 1000, 2)} s`;
  const seconds = Math.round(wholeMs / 1000);
  return `${Math.floor(seconds / 60)} min${seconds % 60 ? ` ${seconds % 60} s` : ''}`;
}

/** The start of a text, of at most so many UTF-16 units. It ends between characters as a reader counts them. */
export function cutText(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  // Two units past the limit are enough to tell whether a character ends at it.
  const segments = new Intl.Segmenter().segment(text.slice(0, maxLength + 2));
  return text.slice(0, segments.containing(maxLength)?.index);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A failure that the user can mend. Its message names the cause and the remedy, and is shown as it is. */
export class UserError extends Error {}
