import { fstatSync, readSync } from 'node:fs';
import type { Effect } from '../../../common/effect/effect';
import {
  describeProblem,
  firstError,
  FORMAT_NAMES,
  MAX_FILE_BYTES,
  type ParsedFile,
} from '../../../common/formats/parsed-file';
import { readHapticFile, tooLarge } from '../../../common/formats/read-any-format';
import { inEnglish, t } from '../../../common/language/translate';
import { messageOf } from '../../../common/text';
import { requireObject, requireWhole, requireWithin, wholeOr } from './arguments';
import { failed, invalid } from './errors';

function sizeOf(fd: number): number {
  try {
    return fstatSync(fd).size;
  } catch {
    throw invalid(`hapticFd.fd ${fd} is not an open file`);
  }
}

function readRange(fd: number, offset: number, length: number): Uint8Array {
  if (length > MAX_FILE_BYTES) throw failed(inEnglish(tooLarge));
  const bytes = Buffer.allocUnsafe(length);
  try {
    return bytes.subarray(0, readSync(fd, bytes, 0, length, offset));
  } catch (error) {
    throw failed(`the file cannot be read (${messageOf(error)})`);
  }
}

function explainUnplayable(parsed: ParsedFile): string {
  const error = firstError(parsed);
  if (error) return describeProblem(error);
  return `a phone does not play ${FORMAT_NAMES[parsed.format].text} files. Convert it first.`;
}

/** Checks the descriptor at once. What it returns reads the file, and fails as a phone does later. */
export function readFileRequest(hapticFd: unknown, warn: (message: string) => void): () => Effect {
  const descriptor = requireObject(hapticFd, 'hapticFd');
  const fd = requireWhole(descriptor.fd, 'hapticFd.fd', [0, 2 ** 31 - 1]);
  const size = sizeOf(fd);
  const offset = requireWithin(wholeOr(descriptor.offset, 0), 'hapticFd.offset', [0, size]);
  const length = wholeOr(descriptor.length, size - offset);
  if (length <= 0)
    throw invalid(`there is nothing to read: the length is ${length}, in a file of ${size} bytes`);

  return () => {
    if (offset + length > size)
      throw failed(`offset ${offset} and length ${length} reach past the file's ${size} bytes`);
    const parsed = inEnglish(() => readHapticFile(readRange(fd, offset, length)));
    if (!parsed.deviceValid || !parsed.effect) {
      throw failed(inEnglish(() => explainUnplayable(parsed)));
    }
    if (parsed.loneLeftChannel)
      warn(
        t`The file has a lone channel with Index 1, so it plays on the left. Index 0 plays on both sides.`,
      );
    return parsed.effect;
  };
}
