import { fstatSync, readSync } from 'node:fs';

/** A writer that streams leaves a size this large in a WAV header. */
const UNKNOWN_WAV_BYTES = 0x7fff0000;
const OGG = { largestPageBytes: 65_307, headerBytes: 27, lastPageFlag: 4 };
/** An MP3 encoder's summary stands this near the start of the first frame, and is followed by its flags. */
const MP3_SUMMARY = { reachBytes: 64, hasFrames: 1, hasBytes: 2 };

/** Zeros past the end of the file. */
function bytesAt(fd: number, offset: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  readSync(fd, bytes, 0, length, offset);
  return bytes;
}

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
function declaredMp3Bytes(fd: number, head: Buffer): number {
  const hasTag = head.toString('latin1', 0, 3) === 'ID3';
  const tagBytes = hasTag
    ? 10 + head.subarray(6, 10).reduce((sum, sevenBits) => sum * 128 + sevenBits, 0)
    : 0;
  const frame = bytesAt(fd, tagBytes, MP3_SUMMARY.reachBytes + 16);
  const at = frame.toString('latin1', 0, MP3_SUMMARY.reachBytes).search(/Xing|Info/);
  const flags = at < 0 ? 0 : frame.readUInt32BE(at + 4);
  // Some encoders count the tag in, so it is not added.
  return flags & MP3_SUMMARY.hasBytes ? frame.readUInt32BE(at + (flags & MP3_SUMMARY.hasFrames ? 12 : 8)) : 0;
}

/** Whether a sound file holds less than it says. The decoders stop at such an end without a word. */
export function isCutOff(fd: number, decodedFrames: number): boolean {
  const { size } = fstatSync(fd);
  const head = bytesAt(fd, 0, 28);
  switch (head.toString('latin1', 0, 4)) {
    case 'RIFF':
      return head.readUInt32LE(4) < UNKNOWN_WAV_BYTES && head.readUInt32LE(4) > size;
    case 'RF64':
      return head.readBigUInt64LE(20) > size;
    case 'fLaC':
      // The count of frames is the last 36 bits here, and 0 if unknown.
      return head.readUIntBE(21, 5) % 2 ** 36 > decodedFrames;
    case 'OggS':
      return !hasLastOggPage(fd, size);
    default:
      return declaredMp3Bytes(fd, head) > size;
  }
}
