import { printParseErrorCode, visit } from 'jsonc-parser';
import { messageOf } from '../../text';
import type { Findings } from '../findings';
import { Field } from './field';
import { type Survey, surveyJson, toStrictJson } from './survey';

const MAX_DEPTH = 64;
const MAX_VALUES = 3_000_000;
/** After the first syntax errors the parser is only guessing. */
const MAX_SYNTAX_ERRORS = 10;

/** Listing every syntax error is slow, so in a longer text only the first is given. */
const LONG_TEXT = 2_000_000;

const NEVER_CLOSED = 'An object is never closed. Add the missing }, or check whether the file was cut off.';
const SYNTAX_MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'This is no JSON value. Write a finite number, or text in straight double quotes.',
  InvalidNumberFormat: 'This number is malformed. Write it like 12 or 0.5.',
  UnexpectedEndOfNumber: 'This number is cut short. Write it like 12 or 0.5.',
  PropertyNameExpected: 'A key is expected here. Add one in double quotes.',
  ValueExpected: 'A value is expected here. Add one.',
  ColonExpected: 'A colon is missing. Add one after the key.',
  CommaExpected: 'A comma is missing. Add one before this.',
  CloseBraceExpected: NEVER_CLOSED,
  CloseBracketExpected: 'A list is never closed. Add the missing ], or check whether the file was cut off.',
  UnexpectedEndOfString: 'This text is never closed. End it with a double quote on the same line.',
};
const BAD_ESCAPE = 'This text has a bad escape. Write a backslash as \\\\.';

/** What word processors, chat tools and input methods put in place of JSON's own characters. */
const LOOK_ALIKES: [pattern: RegExp, what: string, remedy: string][] = [
  [/\p{Cf}/u, 'an invisible character', 'Delete it'],
  [/\p{Z}/u, 'a special space', 'Replace each with a plain space'],
  [/[\p{Pi}\p{Pf}]/u, 'a typographic quote', 'Write a straight double quote'],
  [/[\uff01-\uff5e]/u, 'a full-width character', 'Type it again with the input method off'],
];

function explainLookAlike(word: string): string | undefined {
  const character = /^[\w.+-]*(\P{ASCII})/u.exec(word)?.[1] ?? '';
  const [, what, remedy] = LOOK_ALIKES.find(([pattern]) => pattern.test(character)) ?? [];
  return (
    what &&
    `This is ${what} (U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}), which JSON does not allow here. ${remedy}.`
  );
}

export interface JsonDocument {
  root: Field;
  /** The text as strict JSON, with the same offsets. */
  strictText: string;
  /** What a device's parser refuses, though the meaning is clear. */
  commentOffsets: number[];
  trailingCommaOffsets: number[];
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item);
  else for (const key in value) count += 1 + countKeys((value as Record<string, unknown>)[key]);
  return count;
}

function parseWithPositions(strictText: string, findings: Findings): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  const errorOffsets: number[] = [];
  let key = '';
  let keyOffset = 0;
  let isAfterBadWord = false;
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else if (!(key in parent)) parent[key] = value;
    else
      findings.warn(
        keyOffset,
        `The key ${JSON.stringify(key)} is repeated, and the first one counts. Delete one.`,
      );
  };
  const begin = (container: (typeof open)[number]): void => {
    add(container);
    open.push(container);
  };
  visit(strictText, {
    onObjectBegin: () => begin(Object.create(null) as Record<string, unknown>),
    onArrayBegin: () => begin([]),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty: (name, offset) => {
      key = name;
      keyOffset = offset;
    },
    onLiteralValue: add,
    onError: (code, offset) => {
      const name = printParseErrorCode(code);
      // A raw tab inside a text is not strict JSON, but devices take it.
      if (name === 'InvalidCharacter') return;
      // A bad word is also a missing value or key, which need not be said again.
      if (
        errorOffsets.includes(offset) ||
        (isAfterBadWord && name.endsWith('Expected')) ||
        errorOffsets.length >= MAX_SYNTAX_ERRORS
      )
        return;
      errorOffsets.push(offset);
      isAfterBadWord = name === 'InvalidSymbol';
      const isCutOff = offset === strictText.length && /^(Value|PropertyName|Colon)Expected$/.test(name);
      const lookAlike = isAfterBadWord ? explainLookAlike(strictText.slice(offset, offset + 40)) : undefined;
      findings.fail(offset, isCutOff ? NEVER_CLOSED : (lookAlike ?? SYNTAX_MESSAGES[name] ?? BAD_ESCAPE));
    },
  });
  return errorOffsets.length ? undefined : top[0];
}

/** The native parser is many times faster, but keeps the last of two equal keys where a device keeps the first. */
function parseValue(strictText: string, survey: Survey, findings: Findings): unknown {
  const isLong = strictText.length > LONG_TEXT;
  if (isLong && !survey.isClosed) return findings.fail(strictText.length, NEVER_CLOSED);
  try {
    const value: unknown = JSON.parse(strictText);
    if (countKeys(value) === survey.keys) return value;
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    if (isLong) return findings.fail(offset, `This is not JSON (${messageOf(error)}). Mend the syntax.`);
  }
  return parseWithPositions(strictText, findings);
}

/** Parses a JSON object as people save it. Gives undefined, with the reasons in `findings`, if it cannot. */
export function parseJson(text: string, findings: Findings): JsonDocument | undefined {
  const survey = surveyJson(text, MAX_DEPTH, MAX_VALUES);
  if (survey.depth > MAX_DEPTH) {
    return findings.fail(
      0,
      `The JSON is nested more than ${MAX_DEPTH} deep, as no haptic file is. Choose another file.`,
    );
  }
  if (survey.values > MAX_VALUES) {
    return findings.fail(
      0,
      'The file holds more than 3 million values. Split the effect into several files.',
    );
  }
  const strictText = toStrictJson(text, survey);
  const startOffset = strictText.search(/\S/);
  if (startOffset < 0) return findings.fail(0, 'The file is empty. Choose a file that holds an effect.');
  if (strictText[startOffset] !== '{') {
    return findings.fail(
      startOffset,
      'This is not a haptic file: those are JSON and start with {. Nor is it a WAV, MP3, Ogg or FLAC sound. Choose another file.',
    );
  }
  const value = parseValue(strictText, survey, findings);
  if (value === undefined) return undefined;
  return {
    root: new Field(value),
    strictText,
    commentOffsets: survey.comments.map(([offset]) => offset),
    trailingCommaOffsets: survey.trailingCommas.map(([offset]) => offset),
  };
}
