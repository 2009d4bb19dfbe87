import type { Effect } from '../effect/effect';
import { t } from '../language/translate';
import type { Findings } from './findings';
import type { Field } from './json/field';
import {
  type Format,
  MAX_CURVE_POINTS,
  MAX_EVENTS,
  type ParsedFile,
  type SourceFigures,
} from './parsed-file';

export interface Content {
  effect: Effect;
  /** Given where the source counts differently from the Effect made of it. */
  figures?: SourceFigures;
  labels?: ParsedFile['labels'];
  loneLeftChannel?: boolean;
  hePatterns?: ParsedFile['hePatterns'];
  /** Only for OpenHarmony's formats: the field of each of the effect's events. */
  eventFields?: Field[];
}

/** One file format. A new one is a file and a line in the table of `read-any-format.ts`. */
export interface FormatReader {
  format: Format;
  recognises(root: Field): boolean;
  read(root: Field, findings: Findings, sizeBytes: number): Content | undefined;
}

export function isWithinEventLimit(count: number, findings: Findings): boolean {
  if (count <= MAX_EVENTS) return true;
  const [found, limit] = [count, MAX_EVENTS].map((number) => number.toLocaleString('en-US'));
  findings.fail(0, t`The file has ${found} events, over the limit of ${limit}. Split it into several files.`);
  return false;
}

export function isWithinPointLimit(count: number, findings: Findings): boolean {
  if (count > MAX_CURVE_POINTS)
    findings.fail(0, t`The curves have more than a million points. Split the effect into several files.`);
  return count <= MAX_CURVE_POINTS;
}

/** Leaves out what the file does not have, so that equal effects compare equal. */
export function metadataOf(description: Field, created?: Field): Omit<Effect, 'events'> {
  return {
    ...(description.text && { description: description.text }),
    ...(created?.text && { created: created.text }),
  };
}
