import type { printParseErrorCode } from 'jsonc-parser';
import { phrase, type Phrase, t } from '../../language/translate';

type ErrorName = ReturnType<typeof printParseErrorCode>;

export const NEVER_CLOSED = phrase`An object is never closed. Add the missing }, or check whether the file was cut off.`;
const SYNTAX_MESSAGES: Partial<Record<ErrorName, Phrase>> = {
  InvalidSymbol: phrase`This is no JSON value. Write a finite number, or text in straight double quotes.`,
  InvalidNumberFormat: phrase`This number is malformed. Write it like 12 or 0.5.`,
  UnexpectedEndOfNumber: phrase`This number is cut short. Write it like 12 or 0.5.`,
  PropertyNameExpected: phrase`A key is expected here. Add one in double quotes.`,
  ValueExpected: phrase`A value is expected here. Add one.`,
  ColonExpected: phrase`A colon is missing. Add one after the key.`,
  CommaExpected: phrase`A comma is missing. Add one before this.`,
  CloseBraceExpected: NEVER_CLOSED,
  CloseBracketExpected: phrase`A list is never closed. Add the missing ], or check whether the file was cut off.`,
  UnexpectedEndOfString: phrase`This text is never closed. End it with a double quote on the same line.`,
};
const BAD_ESCAPE = phrase`This text has a bad escape. Write a backslash as \\\\.`;

/** What word processors, chat tools and input methods put in place of JSON's own characters. */
const LOOK_ALIKES: [pattern: RegExp, what: Phrase, remedy: Phrase][] = [
  [/\p{Cf}/u, phrase`an invisible character`, phrase`Delete it`],
  [/\p{Z}/u, phrase`a special space`, phrase`Replace each with a plain space`],
  [/[\p{Pi}\p{Pf}]/u, phrase`a typographic quote`, phrase`Write a straight double quote`],
  [/[\uff01-\uff5e]/u, phrase`a full-width character`, phrase`Type it again with the input method off`],
];

function explainLookAlike(word: string): string | undefined {
  const character = /^[\w.+-]*(\P{ASCII})/u.exec(word)?.[1] ?? '';
  const [, what, remedy] = LOOK_ALIKES.find(([pattern]) => pattern.test(character)) ?? [];
  return (
    what &&
    t`This is ${what} (U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}), which JSON does not allow here. ${remedy}.`
  );
}

/** `offset` is that of the digits after the comma, where a key was expected. */
export function explainDecimalComma(text: string, offset: number): string | undefined {
  const whole = /:\s*(-?\d+),$/.exec(text.slice(Math.max(0, offset - 40), offset))?.[1];
  const decimals = /^\d+/.exec(text.slice(offset, offset + 40))?.[0];
  return (
    whole &&
    decimals &&
    t`${whole},${decimals} has a decimal comma, which JSON does not allow. Write ${whole}.${decimals}.`
  );
}

export function explainSyntaxError(name: ErrorName, text: string, offset: number): string {
  if (offset === text.length && /^(Value|PropertyName|Colon)Expected$/.test(name)) return NEVER_CLOSED.text;
  const lookAlike = name === 'InvalidSymbol' ? explainLookAlike(text.slice(offset, offset + 40)) : undefined;
  return lookAlike ?? explainDecimalComma(text, offset) ?? SYNTAX_MESSAGES[name]?.text ?? BAD_ESCAPE.text;
}
