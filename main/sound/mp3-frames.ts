// An MP3 stream has no header of its own, and any two bytes may look like the start of a frame. But each frame
// gives its length, so the stream starts where several frames follow each other exactly.

const KBPS = {
  first: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0],
  later: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0],
};
const RATES_HZ = [44_100, 48_000, 32_000, Infinity];
/** By the two bits of the version, which are 3 for MPEG 1. */
const RATE_DIVISORS = [4, 0, 2, 1];
/** So many headers, each where the last one says, are no accident. */
const FRAMES_IN_A_ROW = 4;

/** The encoder's 576 and the decoder's 529. An encoder's summary tells the decoder to drop them, and without one we do. */
export const MP3_DELAY_FRAMES = 1105;

/** The length of the frame of layer III that starts there, or 0. */
function frameBytesAt(bytes: Uint8Array, offset: number): number {
  if (bytes[offset] !== 0xff || (bytes[offset + 1] & 0xe6) !== 0xe2) return 0;
  const version = (bytes[offset + 1] >> 3) & 3;
  const fields = bytes[offset + 2];
  const kbps = KBPS[version === 3 ? 'first' : 'later'][fields >> 4];
  const rateHz = RATES_HZ[(fields >> 2) & 3] / RATE_DIVISORS[version];
  const length = Math.floor(((version === 3 ? 144_000 : 72_000) * kbps) / rateHz);
  return length > 0 ? length + ((fields >> 1) & 1) : 0;
}

function startsRowOfFrames(bytes: Uint8Array, start: number): boolean {
  for (let count = 0, offset = start; count < FRAMES_IN_A_ROW; count++) {
    const length = frameBytesAt(bytes, offset);
    if (length === 0) return false;
    offset += length;
  }
  return true;
}

/** Where the first whole frame is, in a piece that was cut from a stream at any byte. -1 if it is no MP3. */
export function firstMp3Frame(bytes: Uint8Array): number {
  return bytes.findIndex((_, offset) => startsRowOfFrames(bytes, offset));
}

export const hasMp3Summary = (firstFrame: Buffer): boolean =>
  /Xing|Info/.test(firstFrame.toString('latin1', 0, 64));
