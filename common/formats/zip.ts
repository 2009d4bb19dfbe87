import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { type Phrase, t } from '../language/translate';
import { messageOf, UserError } from '../text';

/** Deflate can grow a thousandfold, so the input is fed in bits and the limit is checked between them. */
const CHUNK_BYTES = 16_384;

export interface ZipLimits {
  maxBytes: number;
  maxFiles: number;
  /** The cause and the remedy, for a zip that is over them. */
  tooLarge: Phrase;
}

export interface ZippedFile {
  /** Only ever shown. No name from a zip is used as a path. */
  name: string;
  bytes: Uint8Array;
}

type NameTest = (name: string) => boolean;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 0x03 || bytes[2] === 0x05);
}

function checkDeclaredSize(
  bytes: Uint8Array,
  { maxBytes, maxFiles, tooLarge }: ZipLimits,
  isWanted: NameTest,
): void {
  let files = 0;
  let size = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    files++;
    if (isWanted(name)) size += originalSize;
    if (files > maxFiles || size > maxBytes) throw new UserError(tooLarge.text);
    return false;
  };
  unzipSync(bytes, { filter });
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** The sizes that a zip declares can be false, so what comes out is counted too. */
function inflate(
  bytes: Uint8Array,
  { maxBytes, maxFiles, tooLarge }: ZipLimits,
  isWanted: NameTest,
): ZippedFile[] {
  const files: { name: string; chunks: Uint8Array[] }[] = [];
  let size = 0;
  const unzip = new Unzip((file) => {
    if (!isWanted(file.name)) return;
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
    if (size > maxBytes || files.length > maxFiles) throw new UserError(tooLarge.text);
  }
  return files.map(({ name, chunks }) => ({ name, bytes: joined(chunks) }));
}

/** Throws with the cause and the remedy. */
export function readZip(bytes: Uint8Array, limits: ZipLimits, isWanted: NameTest): ZippedFile[] {
  try {
    checkDeclaredSize(bytes, limits, isWanted);
    return inflate(bytes, limits, isWanted);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(t`The zip is damaged or encrypted (${messageOf(error)}). Ask for a new copy.`, {
      cause: error,
    });
  }
}
