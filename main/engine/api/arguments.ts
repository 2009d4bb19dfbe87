import { inspect } from 'node:util';
import { invalid } from './errors';

/** An argument as a script passes it, whatever its declared type. */
export type Fields = Record<string, unknown>;

export type Range = readonly [min: number, max: number];

const MAX_STRING_BYTES = 64;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function shown(value: unknown): string {
  return inspect(value, { depth: 0, maxStringLength: 64, breakLength: Infinity });
}

export function requireObject(value: unknown, name: string): Fields {
  if (!isObject(value)) throw invalid(`${name} must be an object, not ${shown(value)}`);
  return value;
}

/** A phone keeps only the first 64 bytes of a string. */
export function requireString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw invalid(`${name} must be a string, not ${shown(value)}`);
  return Buffer.byteLength(value) <= MAX_STRING_BYTES
    ? value
    : Buffer.from(value).toString('utf8', 0, MAX_STRING_BYTES);
}

export function requireOneOf<T extends string>(value: unknown, name: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (!choice) throw invalid(`${name} must be one of ${choices.join(', ')}, not ${shown(value)}`);
  return choice;
}

export function requireNumber(value: unknown, name: string): number {
  if (typeof value !== 'number') throw invalid(`${name} must be a number, not ${shown(value)}`);
  return value;
}

/** Fractions are cut toward zero, and NaN counts as 0. */
export function toWhole(value: number): number {
  return Math.trunc(value) || 0;
}

export function wholeOr(value: unknown, fallback: number): number {
  return typeof value === 'number' ? toWhole(value) : fallback;
}

export function requireWithin(value: number, name: string, [min, max]: Range): number {
  if (!(value >= min && value <= max)) throw invalid(`${name} must be from ${min} to ${max}, not ${value}`);
  return value;
}

export function requireWhole(value: unknown, name: string, range: Range): number {
  return requireWithin(toWhole(requireNumber(value, name)), name, range);
}
