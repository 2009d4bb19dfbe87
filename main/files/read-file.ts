import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { failedReading, readHapticFile, TOO_LARGE } from '../../common/formats/read';
import { MAX_FILE_BYTES, type Reading } from '../../common/formats/reading';
import { UserError } from '../../common/text';
import { causeOf } from './file-errors';

/** Never reads far past the limit, even from a pipe that has no size. Rejects with the cause and the remedy. */
export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const stats = await stat(path);
    if (stats.size > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
    if (stats.isFile()) return await readFile(path);
    const chunks: Buffer[] = [];
    for await (const chunk of createReadStream(path, { end: MAX_FILE_BYTES, highWaterMark: 2 ** 20 })) {
      chunks.push(chunk as Buffer);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new UserError(causeOf(error), { cause: error });
  }
}

export function readFileAt(path: string): Promise<Reading> {
  return readBytes(path).then(readHapticFile, (error: unknown) => failedReading(causeOf(error)));
}
