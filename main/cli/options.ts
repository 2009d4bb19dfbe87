import { InvalidArgumentError, Option } from 'commander';
import { SIDES } from '../../common/effect/effect';
import { TARGET_NAMES } from '../../common/formats/targets';
import { t } from '../../common/language/translate';

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max) {
      throw new InvalidArgumentError(t`Give a whole number from ${min} to ${max}.`);
    }
    return Number(text);
  };
}

export const sidesOption = (): Option =>
  new Option('--sides <side>', t`move every event to one side, or to both`).choices(SIDES);

export const targetOption = (help: string): Option => new Option('--to <format>', help).choices(TARGET_NAMES);

/** For an option that may be given several times. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
