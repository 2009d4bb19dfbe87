import { closeSync, fstatSync, openSync } from 'node:fs';
import { t } from '../../common/language/translate';
import { UserError } from '../../common/text';
import { bytesAt, type SoundFile } from './container';

const MAX_BOXES = 1000;
const MAX_INDEX_BYTES = 2 ** 26;
/** The kinds of track that are encrypted, where a track's description starts. */
const PROTECTED_TRACK = /stsd[^]{12}(drm[si]|enc[av]|aavd)/;

/** The box `moov`, which says what the file holds and where. */
function readIndex(fd: number, start: number): string | undefined {
  const { size } = fstatSync(fd);
  for (let offset = start, count = 0; offset < size && count < MAX_BOXES; count++) {
    const head = bytesAt(fd, offset, 16);
    const bytes =
      head.readUInt32BE(0) === 1 ? Number(head.readBigUInt64BE(8)) : head.readUInt32BE(0) || size - offset;
    if (head.toString('latin1', 4, 8) === 'moov' && offset + bytes <= size)
      return bytesAt(fd, offset, Math.min(bytes, MAX_INDEX_BYTES)).toString('latin1');
    offset += bytes;
  }
  return undefined;
}

/** Throws the two causes that a decoder would only call bad data. */
export function requireOpenableMp4({ kind, path, offset }: SoundFile): void {
  if (kind !== 'mp4') return;
  const fd = openSync(path, 'r');
  try {
    const index = readIndex(fd, offset);
    if (index === undefined)
      throw new UserError(
        t`Its index is missing, as when a recording or a download is broken off. Get a whole copy.`,
      );
    if (PROTECTED_TRACK.test(index))
      throw new UserError(t`It is protected against copying. Use a copy without protection.`);
  } finally {
    closeSync(fd);
  }
}
