import type { Language } from './languages';

// The English sentence in the code is the key of its translation. In the key, its values are {0}, {1} and so on.

type Value = string | number | Phrase | undefined;
/** Undefined if there is no translation. */
export type LookUp = (key: string, values: string[]) => string | undefined;

let language: Language = 'en';
let lookUp: LookUp | undefined;

/** Each thread calls this once, before it makes any text. English has nothing to load. */
export async function loadLanguage(next: Language): Promise<void> {
  language = next;
  lookUp = undefined;
  if (next === 'en') return;
  const chinese = await import('./chinese');
  lookUp = chinese.lookUp;
}

export const currentLanguage = (): Language => language;

/** For text that programs read. The work must not be asynchronous. */
export function inEnglish<Result>(work: () => Result): Result {
  const usual = lookUp;
  lookUp = undefined;
  try {
    return work();
  } finally {
    lookUp = usual;
  }
}

export const translationOf: LookUp = (key, values) => lookUp?.(key, values);

const woven = (parts: readonly string[], values: string[]): string =>
  parts.reduce((text, part, index) => text + values[index - 1] + part);

/** A sentence in the user's language. */
export function t(parts: readonly string[], ...values: Value[]): string {
  const texts = values.map(String);
  const placeholders = values.map((_, index) => `{${index}}`);
  return lookUp?.(woven(parts, placeholders), texts) ?? woven(parts, texts);
}

/** Words that are translated when they are read. */
export class Phrase {
  constructor(
    private readonly parts: readonly string[],
    private readonly values: Value[],
  ) {}

  get text(): string {
    return t(this.parts, ...this.values);
  }

  toString(): string {
    return this.text;
  }
}

/** In place of `t` for a module's constants, which are made before the language is known, and for words that are seldom shown. */
export const phrase = (parts: readonly string[], ...values: Value[]): Phrase => new Phrase(parts, values);

/** Marks text that is stored or compared, and so stays English until `translate` shows it. */
export const translatable = <const English extends string>(english: English): English => english;

export const translate = (english: string): string => lookUp?.(english, []) ?? english;
