import { curveOf, type Effect, type HapticEvent, type HasOtherKeys, type OtherKeys } from '../effect/effect';
import type { Field } from './json/field';

type Keys = Record<string, unknown>;

/** What it returns gives an object's keys beside these. As on a device, their case does not count. */
export function keysBeside(...known: string[]): (field?: Field) => Keys | undefined {
  const names = new Set([...known, ...known.map((name) => name.toLowerCase())]);
  const isOther = (key: string): boolean => !names.has(key) && !names.has(key.toLowerCase());
  return (field) => {
    const object = field?.isObject ? (field.value as Keys) : {};
    const others = Object.keys(object).filter(isOther);
    return others.length > 0 ? Object.fromEntries(others.map((key) => [key, object[key]])) : undefined;
  };
}

/** Empty if no place has any, so that equal effects compare equal. */
export function gathered(places: OtherKeys): HasOtherKeys {
  const found = Object.entries(places).filter(([, keys]) => keys !== undefined);
  return found.length > 0 ? { otherKeys: Object.fromEntries(found) } : {};
}

/** Ours come first, and none of them is replaced. */
export function withKeys(ours: object, others: Keys | undefined): object {
  return others ? { ...ours, ...others, ...ours } : ours;
}

export function withoutOtherKeys({ otherKeys, ...effect }: Effect): Effect {
  const events = effect.events.map(({ otherKeys, ...event }): HapticEvent => {
    if (event.type === 'transient' || !event.curve) return event;
    return { ...event, curve: event.curve.map(({ otherKeys, ...point }) => point) };
  });
  return { ...effect, events };
}

/** Each key with its value, as text, and the key's name. */
function otherKeysIn(effect: Effect): Map<string, string> {
  const holders: HasOtherKeys[] = [effect, ...effect.events, ...effect.events.flatMap(curveOf)];
  const entries = holders
    .flatMap(({ otherKeys }) => (otherKeys ? Object.values(otherKeys) : []))
    .flatMap((keys = {}) => Object.entries(keys));
  return new Map(entries.map((entry) => [JSON.stringify(entry), entry[0]]));
}

export const hasOtherKeys = (effect: Effect): boolean => otherKeysIn(effect).size > 0;

/** The names of the keys that the first effect has and the second has not. */
export function keysLost(before: Effect, after: Effect): string[] {
  const kept = otherKeysIn(after);
  const lost = [...otherKeysIn(before)].filter(([entry]) => !kept.has(entry));
  return [...new Set(lost.map(([, name]) => name))];
}
