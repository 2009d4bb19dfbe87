import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { MAX_FILE_BYTES, type ParsedFile, unreadableFile } from '../../common/formats/parsed-file';
import { readHapticFile, type ReadOptions, tooLarge } from '../../common/formats/read-any-format';
import { UserError } from '../../common/text';
import { causeOf } from './file-errors';

function readWithin(fd: number, maxBytes: number): Uint8Array {
  const stats = fstatSync(fd);
  if (stats.size > maxBytes) throw new Error(tooLarge(maxBytes));
  if (stats.isFile() || stats.isDirectory()) return readFileSync(fd);
  // A pipe has no size, so one byte more than the limit is all that is asked of it.
  const bytes = Buffer.allocUnsafe(maxBytes + 1);
  let length = 0;
  for (let count = 1; count > 0 && length <= maxBytes; length += count)
    count = readSync(fd, bytes, length, bytes.length - length, null);
  if (length > maxBytes) throw new Error(tooLarge(maxBytes));
  return bytes.subarray(0, length);
}

/** Throws with the cause and the remedy. */
export function readBytes(path: string, maxBytes = MAX_FILE_BYTES): Uint8Array {
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    return readWithin(fd, maxBytes);
  } catch (error) {
    throw new UserError(causeOf(error), { cause: error });
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

export function readFileAt(path: string, options?: ReadOptions): ParsedFile {
  try {
    return readHapticFile(readBytes(path), options);
  } catch (error) {
    return unreadableFile(causeOf(error));
  }
}
