// One pass over the characters of a JSON text, which builds no values. It counts the depth and the values, so that
// a huge file is refused before it costs memory, and notes each stretch that is not strict JSON.

/** What one quick pass learns of a JSON text, before any memory is spent on its values. */
export interface Survey {
  depth: number;
  /** About how many values there are. */
  values: number;
  keys: number;
  /** Where the top-level value closes. Devices ignore what follows. */
  endOffset: number;
  isClosed: boolean;
  comments: Span[];
  trailingCommas: Span[];
  leadingZeros: Span[];
  /** Control characters between values, which a device takes for white space. */
  oddSpaces: Span[];
  /** Texts with a line break or a doubtful escape, and numbers such as `80.` and `-.5`. */
  looseValues: Span[];
}

export type Span = [fromOffset: number, toOffset: number];

const codeOf = (character: string): number => character.charCodeAt(0);
const [QUOTE, BACKSLASH, SLASH, COMMA, COLON, MINUS, ZERO, NINE, DOT, SPACE] = [...'"\\/,:-09. '].map(codeOf);
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = [...'{}[]'].map(codeOf);
const [TAB, LINE_FEED, RETURN] = [...'\t\n\r'].map(codeOf);
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const LEADING_ZEROS = /0+(?=\d)/y;
const LOOSE_NUMBER = /(?:-?\d+\.(?!\d)|-\.\d+)(?:e[-+]?\d+)?/iy;
const BAD_UNICODE_ESCAPE = /\\u(?![\da-f]{4})/iy;

function spanAt(pattern: RegExp, text: string, offset: number): Span | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? [offset, pattern.lastIndex] : undefined;
}

/** Gives the offset of the closing quote. */
function surveyText(text: string, openOffset: number, survey: Survey): number {
  let isLoose = false;
  let offset = openOffset + 1;
  for (; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === QUOTE) break;
    if (code === LINE_FEED || code === RETURN) isLoose = true;
    if (code !== BACKSLASH) continue;
    isLoose ||= spanAt(BAD_UNICODE_ESCAPE, text, offset) !== undefined;
    offset++;
  }
  if (isLoose) survey.looseValues.push([openOffset, offset + 1]);
  return offset;
}

const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;

function looseNumberAround(text: string, dotOffset: number): Span | undefined {
  if (isDigit(text.charCodeAt(dotOffset - 1)) && isDigit(text.charCodeAt(dotOffset + 1))) return undefined;
  let offset = dotOffset;
  while (isDigit(text.charCodeAt(offset - 1))) offset--;
  return spanAt(LOOSE_NUMBER, text, text.charCodeAt(offset - 1) === MINUS ? offset - 1 : offset);
}

/** Stops early once the depth or the count of values is past its limit. */
export function surveyJson(text: string, maxDepth: number, maxValues: number): Survey {
  const survey: Survey = {
    depth: 0,
    values: 1,
    keys: 0,
    endOffset: text.length,
    isClosed: false,
    comments: [],
    trailingCommas: [],
    leadingZeros: [],
    oddSpaces: [],
    looseValues: [],
  };
  let depth = 0;
  let previous = 0;
  let commaOffset = -1;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === SPACE || code === LINE_FEED || code === RETURN || code === TAB) continue;
    if (code < SPACE) {
      survey.oddSpaces.push([offset, offset + 1]);
      survey.values++;
      if (survey.values > maxValues) break;
      continue;
    }
    if (code === QUOTE) offset = surveyText(text, offset, survey);
    else if (code === COLON) survey.keys++;
    else if (code === COMMA) {
      commaOffset = previous === OPEN_BRACE || previous === OPEN_BRACKET ? -1 : offset;
      survey.values++;
      if (survey.values > maxValues) break;
    } else if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      depth++;
      survey.depth = Math.max(survey.depth, depth);
      survey.values++;
      if (survey.values > maxValues || depth > maxDepth) break;
    } else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
      if (previous === COMMA && commaOffset >= 0) survey.trailingCommas.push([commaOffset, commaOffset + 1]);
      depth--;
      if (depth === 0) return { ...survey, endOffset: offset + 1, isClosed: true };
    } else if (code === SLASH) {
      const comment = spanAt(COMMENT, text, offset);
      if (comment) {
        survey.comments.push(comment);
        offset = comment[1] - 1;
        survey.values++;
        if (survey.values > maxValues) break;
        continue;
      }
    } else if (code === DOT) {
      const number = looseNumberAround(text, offset);
      if (number) survey.looseValues.push(number);
    } else if (code === MINUS || code === ZERO) {
      const startsNumber = previous === COLON || previous === COMMA || previous === OPEN_BRACKET;
      const zeros = startsNumber && spanAt(LEADING_ZEROS, text, code === MINUS ? offset + 1 : offset);
      if (zeros) survey.leadingZeros.push([offset, zeros[1]]);
    }
    previous = code;
  }
  return survey;
}

/** The text as strict JSON, with everything else blanked so that each offset stays what it was. */
export function toStrictJson(text: string, survey: Survey): string {
  const spans = [...survey.comments, ...survey.trailingCommas, ...survey.leadingZeros, ...survey.oddSpaces];
  const parts: string[] = [];
  let doneOffset = 0;
  for (const [fromOffset, toOffset] of spans.sort((first, second) => first[0] - second[0])) {
    const sign = text[fromOffset] === '-' ? '-' : '';
    parts.push(text.slice(doneOffset, fromOffset), sign.padStart(toOffset - fromOffset));
    doneOffset = toOffset;
  }
  return parts.join('') + text.slice(doneOffset, survey.endOffset);
}
