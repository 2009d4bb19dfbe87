import { fstatSync } from 'node:fs';
import { aiffDataEnd, bytesAt, type Container, readWavLayout } from './container';

const OGG = { largestPageBytes: 65_307, headerBytes: 27, lastPageFlag: 4 };
/** An MP3 encoder's summary stands this near the start of the first frame, and is followed by its flags. */
const MP3_SUMMARY = { reachBytes: 64, hasFrames: 1, hasBytes: 2 };

function hasLastOggPage(fd: number, size: number): boolean {
  const length = Math.min(size, OGG.largestPageBytes);
  const tail = bytesAt(fd, size - length, length);
  const page = tail.subarray(tail.lastIndexOf('OggS'));
  const segments = page.subarray(OGG.headerBytes, OGG.headerBytes + page[OGG.headerBytes - 1]);
  const pageBytes =
    OGG.headerBytes + page[OGG.headerBytes - 1] + segments.reduce((sum, bytes) => sum + bytes, 0);
  return (page[5] & OGG.lastPageFlag) !== 0 && page.length >= pageBytes;
}

/** 0 if the encoder wrote no summary: the frames themselves do not say how many there are. */
function declaredMp3Bytes(frame: Buffer): number {
  const at = frame.toString('latin1', 0, MP3_SUMMARY.reachBytes).search(/Xing|Info/);
  const flags = at < 0 ? 0 : frame.readUInt32BE(at + 4);

  return flags & MP3_SUMMARY.hasBytes ? frame.readUInt32BE(at + (flags & MP3_SUMMARY.hasFrames ? 12 : 8)) : 0;
}

/** Whether a sound file holds less than it says. The decoders stop at such an end without a word. */
export function isCutOff(fd: number, { kind, offset }: Container, decodedFrames: number): boolean {
  const { size } = fstatSync(fd);
  const head = bytesAt(fd, offset, MP3_SUMMARY.reachBytes + 16);
  if (kind === 'wav') {
    const { dataOffset, dataBytes = 0 } = readWavLayout(fd, offset);
    return dataOffset + dataBytes > size;
  }
  if (kind === 'aiff') return aiffDataEnd(fd, offset) > size;
  // Some encoders count the tags in, so the offset is not added.
  if (kind === 'mp3') return declaredMp3Bytes(head) > size;
  if (head.toString('latin1', 0, 4) === 'OggS') return !hasLastOggPage(fd, size);
  if (kind !== 'flac') return false;
  // FLAC's count of frames is the last 36 bits here, and 0 if unknown.
  return head.readUIntBE(21, 5) % 2 ** 36 > decodedFrames;
}
