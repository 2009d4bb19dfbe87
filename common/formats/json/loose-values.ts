import type { Span } from './survey';

/** A phone's parser, cJSON, takes some texts and numbers that JSON does not. */
export interface LooseValues {
  /** With a plain stand-in of the same length for each. */
  strictText: string;
  byOffset: Map<number, string | number>;
}

const ESCAPE_OR_CONTROL = /\\u[^]{4}|\\[^]|\p{Cc}/gu;
const HEX_ESCAPE = /^\\u[\da-f]{4}$/i;
/** The first two choices step over what is sound, so that only half a character is captured. */
const HALF_CHARACTER = /\\[^u]|\\ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|(\\ud[89a-f][\da-f]{2})/gi;

function asStrictText(literal: string): string {
  return literal.replace(ESCAPE_OR_CONTROL, (found) => {
    if (found.length === 1) return JSON.stringify(found).slice(1, -1);
    // cJSON reads bad digits as zero.
    return found.startsWith('\\u') && !HEX_ESCAPE.test(found) ? '\\u0000' : found;
  });
}

function valueOf(literal: string): string | number | undefined {
  if (!literal.startsWith('"')) return Number(literal);
  try {
    return JSON.parse(asStrictText(literal)) as string;
  } catch {
    return undefined;
  }
}

/** What cJSON refuses too is left as it is, for the parser to report. */
export function readLooseValues(text: string, spans: Span[]): LooseValues {
  const byOffset = new Map<number, string | number>();
  const parts: string[] = [];
  let doneOffset = 0;
  for (const [fromOffset, toOffset] of spans) {
    const literal = text.slice(fromOffset, toOffset);
    const value = valueOf(literal);
    if (value === undefined || Number.isNaN(value)) continue;
    byOffset.set(fromOffset, value);
    const standIn =
      typeof value === 'number' ? '0'.padEnd(literal.length) : `"${' '.repeat(literal.length - 2)}"`;
    parts.push(text.slice(doneOffset, fromOffset), standIn);
    doneOffset = toOffset;
  }
  return { strictText: parts.join('') + text.slice(doneOffset), byOffset };
}

/** Where the text escapes one half of a character without the other. */
export function halfCharacterOffsets(text: string): number[] {
  if (!/\\ud[89a-f]/i.test(text)) return [];
  return [...text.matchAll(HALF_CHARACTER)].filter(([, half]) => half).map(({ index }) => index);
}
