import { type Phrase, t } from '../../language/translate';
import type { Findings } from '../findings';
import type { Field } from './field';

export function missing(field: Field, what: string | Phrase): string {
  return t`${field.key} is missing. Add it, as ${what}.`;
}

export function mismatch(field: Field, what: string | Phrase): string {
  return field.exists ? t`This is ${field.shown}. Make it ${what}.` : missing(field, what);
}

export function expectObject(field: Field, findings: Findings, holding: Phrase): Field | undefined {
  return field.isObject ? field : findings.fail(field, mismatch(field, t`an object with ${holding}`));
}

export function expectList(field: Field, findings: Findings, of: Phrase): Field[] | undefined {
  return Array.isArray(field.value)
    ? field.items()
    : findings.fail(field, mismatch(field, t`a list of ${of}`));
}

/** A number, also where it was saved in quotes. */
export function numberIn({ value }: Field): number | undefined {
  const isQuoted = typeof value === 'string' && /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i.test(value);
  const number = isQuoted ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** For formats that refuse what is out of range. A bad value gives the lower bound, so that reading goes on. */
export function numberWithin(
  field: Field,
  findings: Findings,
  [min, max]: readonly [number, number],
): number {
  const number = numberIn(field);
  if (number !== undefined && number >= min && number <= max) return number;
  findings.fail(field, mismatch(field, t`a number from ${min} to ${max}`));
  return min;
}
