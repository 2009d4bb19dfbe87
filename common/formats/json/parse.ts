// People save JSON with comments, trailing commas and repeated keys, and some files are huge. A quick survey finds
// what is not strict, and that is blanked so that every offset stays. The native parser then reads the text. Only
// if it fails, or a key is repeated, does a slower parser that knows places read it.

import { printParseErrorCode, visit } from 'jsonc-parser';
import { t } from '../../language/translate';
import { messageOf } from '../../text';
import { Findings } from '../findings';
import { MAX_DEPTH } from '../parsed-file';
import { Field } from './field';
import { halfCharacterOffsets, type LooseValues, readLooseValues } from './loose-values';
import { type Survey, surveyJson, toStrictJson } from './survey';
import { explainDecimalComma, explainSyntaxError, NEVER_CLOSED } from './syntax-messages';

const MAX_VALUES = 3_000_000;
/** After the first syntax errors the parser is only guessing. */
const MAX_SYNTAX_ERRORS = 10;

/** Listing every syntax error is slow, so in a longer text only the first is given. */
const LONG_TEXT = 2_000_000;

export interface JsonDocument {
  root: Field;
  /** The text as strict JSON, with the same offsets. */
  strictText: string;
  /** What a device's parser refuses, though the meaning is clear. */
  commentOffsets: number[];
  trailingCommaOffsets: number[];
  halfCharacterOffsets: number[];
  /** Where the top-level object closes. */
  endOffset: number;
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item);
  else for (const key in value) count += 1 + countKeys((value as Record<string, unknown>)[key]);
  return count;
}

function parseWithPositions(
  strictText: string,
  findings: Findings,
  loose?: LooseValues['byOffset'],
): unknown {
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
        t`The key ${JSON.stringify(key)} is repeated, and the first one counts. Delete one.`,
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
      key = String(loose?.get(offset) ?? name);
      keyOffset = offset;
    },
    onLiteralValue: (value: unknown, offset) => add(loose?.get(offset) ?? value),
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
      // The digits after a decimal comma are a bad word too.
      isAfterBadWord = name === 'InvalidSymbol' || explainDecimalComma(strictText, offset) !== undefined;
      findings.fail(offset, explainSyntaxError(name, strictText, offset));
    },
  });
  return errorOffsets.length ? undefined : top[0];
}

/** The native parser is many times faster, but keeps the last of two equal keys where a device keeps the first. */
function parseValue(strictText: string, survey: Survey, findings: Findings): unknown {
  const isLong = strictText.length > LONG_TEXT;
  if (isLong && !survey.isClosed) return findings.fail(strictText.length, NEVER_CLOSED.text);
  try {
    const value: unknown = JSON.parse(strictText);
    if (countKeys(value) === survey.keys) return value;
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    const message = t`This is not JSON (${messageOf(error)}). Mend the syntax.`;
    if (isLong) return findings.fail(offset, explainDecimalComma(strictText, offset) ?? message);
  }
  return parseWithPositions(strictText, findings);
}

/** A missing quote also looks like a text with a line break, so loose values count only if all else then parses. */
function looseValuesIn(text: string, survey: Survey): LooseValues | undefined {
  if (survey.looseValues.length === 0 || !survey.isClosed) return undefined;
  const loose = readLooseValues(text, survey.looseValues);
  const parses = parseWithPositions(loose.strictText, new Findings()) !== undefined;
  return parses ? loose : undefined;
}

/** Parses a JSON object as people save it. Gives undefined, with the reasons in `findings`, if it cannot. */
export function parseJson(text: string, findings: Findings): JsonDocument | undefined {
  const survey = surveyJson(text, MAX_DEPTH, MAX_VALUES);
  if (survey.depth > MAX_DEPTH) {
    return findings.fail(
      0,
      t`The JSON is nested more than ${MAX_DEPTH} deep, as no haptic file is. Choose another file.`,
    );
  }
  if (survey.values > MAX_VALUES) {
    return findings.fail(
      0,
      t`The file holds more than 3 million values. Split the effect into several files.`,
    );
  }
  const strictText = toStrictJson(text, survey);
  const startOffset = strictText.search(/\S/);
  if (startOffset < 0) return findings.fail(0, t`The file is empty. Choose a file that holds an effect.`);
  if (strictText[startOffset] !== '{') {
    return findings.fail(
      startOffset,
      t`This is not a haptic file: those are JSON or XML, and start with { or <. Nor is it a sound or a video that we know. Choose another file.`,
    );
  }
  const loose = looseValuesIn(strictText, survey);
  const value = loose
    ? parseWithPositions(loose.strictText, findings, loose.byOffset)
    : parseValue(strictText, survey, findings);
  if (value === undefined) return undefined;
  return {
    root: new Field(value),
    strictText: loose?.strictText ?? strictText,
    endOffset: survey.endOffset,
    halfCharacterOffsets: halfCharacterOffsets(strictText),
    commentOffsets: survey.comments.map(([offset]) => offset),
    trailingCommaOffsets: survey.trailingCommas.map(([offset]) => offset),
  };
}
