import type { XmlElement } from '@rgrove/parse-xml';
import { MAX_EFFECT_MS } from '../../effect/effect';
import { t } from '../../language/translate';
import type { Findings } from '../findings';
import { mismatch, numberIn } from '../json/expect';
import { Field } from '../json/field';

interface NumberRule {
  max: number;
  isWhole?: boolean;
}

export const MS: NumberRule = { max: MAX_EFFECT_MS, isWhole: true };
export const SHARE: NumberRule = { max: 1 };
export const HZ: NumberRule = { max: 100_000 };

/** One element's attributes. A bad one is reported and gives a stand-in, so that reading goes on. */
export class Attributes {
  constructor(
    private readonly element: XmlElement,
    known: string[],
    private readonly findings: Findings,
  ) {
    for (const name of Object.keys(element.attributes))
      if (!known.includes(name) && !/^(xmlns|xsi:)/.test(name))
        findings.warn(element.start, t`Android refuses the attribute ${name} on ${element.name}. Delete it.`);
  }

  text(name: string): string | undefined {
    return this.element.attributes[name];
  }

  number(name: string, { max, isWhole }: NumberRule): number {
    const value = numberIn(new Field(this.text(name)));
    if (value === undefined || value < 0 || value > max)
      return this.reject(name, t`a number from 0 to ${max}`) ?? 0;
    if (!isWhole || Number.isInteger(value)) return value;
    this.findings.warn(
      this.element.start,
      t`Android refuses a fraction for ${name}. Write ${Math.round(value)}.`,
    );
    return Math.round(value);
  }

  optionalNumber(name: string, rule: NumberRule): number | undefined {
    return this.text(name) === undefined ? undefined : this.number(name, rule);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    return (
      choices.find((choice) => choice === this.text(name)) ??
      this.reject(name, t`one of ${choices.join(', ')}`)
    );
  }

  private reject(name: string, what: string): undefined {
    const field = new Field(this.text(name), undefined, name);
    return this.findings.fail(
      this.element.start,
      field.exists ? t`${name} is ${field.shown}. Make it ${what}.` : mismatch(field, what),
    );
  }
}
