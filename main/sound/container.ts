// file-type names a format, but not where its stream starts or what a WAV's chunks hold, which the decoders need.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { t } from '../../common/language/translate';
import { type SoundKind, soundKindOf } from '../../common/sound/sound';
import { firstMp3Frame } from './mp3-frames';

/** Where a decoder finds its stream in a file. */
export interface Container {
  kind: SoundKind;
  offset: number;
}

/** A file that has been identified as a sound, once, on its way in. */
export interface SoundFile extends Container {
  path: string;
}

export interface WavLayout {
  /** With only the format and the start of the data. */
  header: Uint8Array;
  dataOffset: number;
  /** Undefined if the file was written as a stream. */
  dataBytes?: number;
}

const MAX_PADDING_BYTES = 2 ** 16;
/** Room for a part of a frame, and a row of whole ones. */
const MP3_SEARCH_BYTES = 8192;
const MAX_CHUNKS = 1000;
/** A writer that streams leaves 0 in a WAV header, or a size this large. */
const UNKNOWN_WAV_BYTES = 0x7fff0000;

/** Zeros past the end of the file. */
export function bytesAt(fd: number, offset: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  readSync(fd, bytes, 0, length, offset);
  return bytes;
}

function endOfId3Tags(fd: number): number {
  for (let offset = 0; ;) {
    const head = bytesAt(fd, offset, 10);
    if (head.toString('latin1', 0, 3) !== 'ID3') return offset;
    offset += head.length + head.subarray(6).reduce((sum, sevenBits) => sum * 128 + sevenBits, 0);
  }
}

/** Taggers put ID3 tags and padding before any kind of sound. */
function findSound(fd: number): Container | undefined {
  const tagsEnd = endOfId3Tags(fd);
  // An MP4 file starts with zeros of its own.
  if (soundKindOf(bytesAt(fd, tagsEnd, 64)) === 'mp4') return { kind: 'mp4', offset: tagsEnd };
  const offset = tagsEnd + Math.max(0, bytesAt(fd, tagsEnd, MAX_PADDING_BYTES).findIndex(Boolean));
  const head = bytesAt(fd, offset, 64);
  const kind = soundKindOf(head);
  if (kind) return { kind, offset };
  const frameOffset = firstMp3Frame(bytesAt(fd, offset, MP3_SEARCH_BYTES));
  if (frameOffset >= 0) return { kind: 'mp3', offset: offset + frameOffset };
  // A tag may misstate its size, and the MP3 decoder finds the first frame by itself.
  return tagsEnd > 0 ? { kind: 'mp3', offset } : undefined;
}

/** Undefined for whatever is not a sound, or cannot be read. */
export function soundAt(path: string): SoundFile | undefined {
  let fd: number | undefined;
  try {
    if (!statSync(path).isFile()) return undefined;
    fd = openSync(path, 'r');
    const container = findSound(fd);
    return container && { ...container, path };
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

function plainWavHeader(format: Buffer, dataBytes = Infinity): Uint8Array {
  const sizeOf = (bytes: number): Buffer => {
    const size = Buffer.alloc(4);
    size.writeUInt32LE(Math.min(bytes, 0xffff_ffff));
    return size;
  };
  const parts = [
    'RIFF',
    sizeOf(Infinity),
    'WAVEfmt ',
    sizeOf(format.length),
    format,
    'data',
    sizeOf(dataBytes),
  ];
  return new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));
}

/** The decoder knows neither RF64 nor the byte that pads a chunk of odd size, so the chunks are walked here. */
export function readWavLayout(fd: number, start: number): WavLayout {
  const { size } = fstatSync(fd);
  let format: Buffer | undefined;
  let data: Omit<WavLayout, 'header'> | undefined;
  let rf64DataBytes: number | undefined;
  for (let offset = start + 12, count = 0; offset + 8 <= size && count < MAX_CHUNKS; count++) {
    const head = bytesAt(fd, offset, 24);
    const name = head.toString('latin1', 0, 4);
    const bytes = head.readUInt32LE(4);
    if (name === 'ds64') rf64DataBytes = Number(head.readBigUInt64LE(16));
    if (name === 'fmt ') format = bytesAt(fd, offset + 8, Math.min(bytes, MAX_PADDING_BYTES));
    if (name === 'data')
      data = {
        dataOffset: offset + 8,
        dataBytes: (bytes < UNKNOWN_WAV_BYTES ? bytes : rf64DataBytes) || undefined,
      };
    if (format && data) return { ...data, header: plainWavHeader(format, data.dataBytes) };
    offset += 8 + bytes + (bytes % 2);
  }
  throw new Error(t`it has no ${format ? 'data' : 'format'} chunk`);
}

/** Where an AIFF file says that its samples end. The decoder would take any tags after them for sound. */
export function aiffDataEnd(fd: number, start: number): number {
  for (let offset = start + 12, count = 0; count < MAX_CHUNKS; count++) {
    const head = bytesAt(fd, offset, 8);
    const bytes = head.readUInt32BE(4);
    if (head.toString('latin1', 0, 4) === 'SSND' && bytes > 0) return offset + 8 + bytes;
    offset += 8 + bytes + (bytes % 2);
  }
  return fstatSync(fd).size;
}

/** How many of an Ogg file's last channels are meant for an Android phone's motor. */
export function hapticChannelCount(fd: number, { kind, offset }: Container): number {
  if (kind !== 'vorbis' && kind !== 'opus') return 0;
  return Number(
    /ANDROID_HAPTIC=([12])/i.exec(bytesAt(fd, offset, MAX_PADDING_BYTES).toString('latin1'))?.[1] ?? 0,
  );
}
