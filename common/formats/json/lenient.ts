import { MAX_EFFECT_MS } from '../../effect/effect';
import { t } from '../../language/translate';
import { clamp } from '../../numbers';
import type { Findings } from '../findings';
import { mismatch, numberIn } from './expect';
import type { Field } from './field';

const MAX_SECONDS = MAX_EFFECT_MS / 1000;

export type Bounds = readonly [min: number, max: number];

export const SHARE: Bounds = [0, 1];
export const SECONDS: Bounds = [0, MAX_SECONDS];

/** For formats whose own loaders fill in what is missing and clamp what is out of range. */
export function numberOr(field: Field, findings: Findings, fallback: number, [min, max]: Bounds): number {
  const number = numberIn(field);
  if (number === undefined) {
    if (field.exists)
      findings.warn(
        field,
        t`${mismatch(field, t`a number, with a point for decimals`)} It was read as ${fallback}.`,
      );
    return fallback;
  }
  const value = clamp(number, min, max);
  if (value !== number)
    findings.warn(
      field,
      t`${number} is outside ${min} to ${max}, and was read as ${value}. Write a value in range.`,
    );
  return value;
}
