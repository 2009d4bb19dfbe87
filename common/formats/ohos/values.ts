import { MAX_EFFECT_MS, type Side, SIDES } from '../../effect/effect';
import { phrase, type Phrase, t } from '../../language/translate';
import type { Findings } from '../findings';
import { mismatch, numberIn } from '../json/expect';
import type { Field } from '../json/field';

export interface WholeRule {
  min: number;
  max: number;
  unit?: string;
  /** Given where a larger value is still clear, so that the file opens: the remedy for a device. */
  ifOver?: Phrase;
  /** HE reads anything but a number as -1, which passes in this field. */
  takesMinusOne?: boolean;
}

export const PERCENT: WholeRule = { min: 0, max: 100 };

export function readNumber(field: Field, findings: Findings, what: Phrase): number | undefined {
  const number = numberIn(field);
  if (number === undefined) return findings.fail(field, mismatch(field, what));
  if (typeof field.value === 'string') {
    findings.refuse(
      field,
      t`${field.shown} is in quotes, so a device does not read it as a number. Remove the quotes.`,
    );
  }
  return number;
}

function readMinusOne(field: Field, findings: Findings): number {
  const remedy = numberIn(field) === undefined ? t`Write a number.` : t`Remove the quotes.`;
  findings.warn(field, t`A device reads ${field.shown} as -1. ${remedy}`);
  return numberIn(field) ?? -1;
}

/** As on a device, a fraction is cut toward zero before the range is checked. */
export function readWhole(field: Field, findings: Findings, rule: WholeRule): number | undefined {
  const { value: saved } = field;
  if (typeof saved === 'number' && saved >= rule.min && saved <= rule.max) return Math.trunc(saved) + 0;

  const unit = rule.unit ? ` ${rule.unit}` : '';
  const what = phrase`a number from ${rule.min} to ${rule.max}${unit}`;
  const isMinusOne = rule.takesMinusOne && field.exists && typeof saved !== 'number';
  const number = isMinusOne ? readMinusOne(field, findings) : readNumber(field, findings, what);
  if (number === undefined) return undefined;
  const value = Math.trunc(number) + 0;
  if (value < rule.min) return findings.fail(field, t`${number} is below ${rule.min}${unit}. Use ${what}.`);
  if (value <= rule.max) return value;
  const cause = t`${number} is over the limit of ${rule.max}${unit}.`;
  if (!rule.ifOver || value > MAX_EFFECT_MS) return findings.fail(field, t`${cause} Use ${what}.`);
  findings.exceed(field, `${cause} ${rule.ifOver.text}`);
  return value;
}

export function readSide(field: Field, findings: Findings): Side | undefined {
  const index = readWhole(field, findings, { min: 0, max: 2 });
  return index === undefined ? undefined : SIDES[index];
}
