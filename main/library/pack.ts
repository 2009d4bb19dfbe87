import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import type { Preset } from '../../common/library/preset';
import { messageOf, UserError } from '../../common/text';
import { fileNameOf, textOf } from './preset-file';

export const MAX_PACK_BYTES = 128 * 2 ** 20;
const MAX_PACK_FILES = 20_000;
/** Deflate can grow a thousandfold, so the input is fed in bits and the limit is checked between them. */
const CHUNK_BYTES = 16_384;
const TOO_LARGE = `It unpacks to more than ${MAX_PACK_BYTES / 2 ** 20} MB or 20,000 files. Split it into several packs.`;

export interface PackedFile {
  /** Only ever shown. No name from a pack is used as a path. */
  name: string;
  bytes: Uint8Array;
}

export function isPack(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 0x03 || bytes[2] === 0x05);
}

export function writePack(presets: Preset[]): Uint8Array {
  const files = presets.map((preset): [string, Uint8Array] => [
    fileNameOf(preset),
    Buffer.from(textOf(preset)),
  ]);
  if (
    files.length > MAX_PACK_FILES ||
    files.reduce((sum, [, bytes]) => sum + bytes.length, 0) > MAX_PACK_BYTES
  )
    throw new UserError(TOO_LARGE);
  return zipSync(Object.fromEntries(files));
}

function checkDeclaredSize(bytes: Uint8Array): void {
  let files = 0;
  let size = 0;
  const filter = ({ originalSize }: { originalSize: number }): boolean => {
    files++;
    size += originalSize;
    if (files > MAX_PACK_FILES || size > MAX_PACK_BYTES) throw new UserError(TOO_LARGE);
    return false;
  };
  unzipSync(bytes, { filter });
}

/** The sizes that a zip declares can be false, so what comes out is counted too. */
function inflate(bytes: Uint8Array): PackedFile[] {
  const files: { name: string; chunks: Uint8Array[] }[] = [];
  let size = 0;
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    files.push({ name: file.name, chunks });
    file.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    unzip.push(bytes.subarray(offset, offset + CHUNK_BYTES), offset + CHUNK_BYTES >= bytes.length);
    if (size > MAX_PACK_BYTES || files.length > MAX_PACK_FILES) throw new UserError(TOO_LARGE);
  }
  return files.map(({ name, chunks }) => ({ name, bytes: Buffer.concat(chunks) }));
}

export function readPack(bytes: Uint8Array): PackedFile[] {
  try {
    checkDeclaredSize(bytes);
    return inflate(bytes).filter(({ name }) => !name.endsWith('/'));
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`The zip is damaged or encrypted (${messageOf(error)}). Ask for a new copy.`, {
      cause: error,
    });
  }
}
