// A file does not name its encoding, so that is guessed from the surest sign to the weakest. UTF-16 shows in the
// first bytes, and other text is hardly ever valid UTF-8 by chance. For the rest, the pattern of the high bytes
// orders the older encodings, and the first that leaves sound JSON is taken.

export type Encoding = 'UTF-8' | 'UTF-16' | 'GBK' | 'Shift_JIS' | 'Windows-1252';

export interface DecodedText {
  text: string;
  encoding: Encoding;
}

/** A wrong guess leaves the second byte of some characters standing as a backslash that escapes nothing. */
const STRAY_BACKSLASH = /\P{ASCII}\\(?![\\/bfnrtu]|"[^,\s}])/u;

function decodeAs(label: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses its quotes and dashes.
    return decoder.decode(bytes, { stream: label === 'windows-1252' });
  } catch {
    return undefined;
  }
}

/** By the byte-order mark, or else by the zero halves of the ASCII characters that JSON starts with. */
function utf16LabelOf([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && third && second === 0 && fourth === 0))
    return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (second && fourth && first === 0 && third === 0))
    return 'utf-16be';
  return undefined;
}

const isLetter = (byte = 0): boolean => /[a-z]/i.test(String.fromCharCode(byte));

/** Chinese comes as pairs of high bytes. Western accents stand alone, or in a lone pair that is part of a word. */
function looksLikeGbk(bytes: Uint8Array): boolean {
  let chinese = 0;
  let western = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] < 0x80) continue;
    const before = bytes[index - 1];
    const after = bytes[index + 2];
    const isInWord = before < 0x80 && after < 0x80 && (isLetter(before) || isLetter(after));
    index++;
    if (bytes[index] >= 0x80 && !isInWord) chinese++;
    else western++;
  }
  return chinese > western;
}

const START_CHARACTERS = 16;

/** Judged by the first bytes, so that a large picture or archive is never decoded. */
export function looksBinary(bytes: Uint8Array): boolean {
  // No encoding takes more than four bytes for a character.
  const start = decodeText(bytes.subarray(0, 4 * START_CHARACTERS))?.text.slice(0, START_CHARACTERS) ?? '';
  if (start.includes('\0')) return true;
  // JSON with a stray control character is better served by an error that gives its place.
  return !/^\s*[{[<]/.test(start) && /[^\P{Cc}\s\x80-\x9f]/u.test(start);
}

/** One character per byte, which is how a device's parser sees any file. */
export function decodeBytewise(bytes: Uint8Array): string {
  return decodeAs('windows-1252', bytes) ?? '';
}

/** The text without its byte-order mark, or undefined where the bytes are broken UTF-16. */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const utf16Label = utf16LabelOf(bytes);
  if (utf16Label) {
    const text = decodeAs(utf16Label, bytes);
    return text === undefined ? undefined : { text, encoding: 'UTF-16' };
  }
  const utf8 = decodeAs('utf-8', bytes);
  if (utf8 !== undefined) return { text: utf8, encoding: 'UTF-8' };
  const body = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  const guesses: Encoding[] = looksLikeGbk(body)
    ? ['GBK', 'Shift_JIS', 'Windows-1252']
    : ['Windows-1252', 'Shift_JIS', 'GBK'];
  for (const encoding of guesses) {
    const text = decodeAs(encoding.toLowerCase(), body);
    if (text !== undefined && !STRAY_BACKSLASH.test(text)) return { text, encoding };
  }
  return { text: decodeBytewise(body), encoding: 'Windows-1252' };
}
