import { zipSync } from 'fflate';
import { readZip, type ZippedFile } from '../../common/formats/zip';
import { phrase } from '../../common/language/translate';
import type { Preset } from '../../common/library/preset';
import { UserError } from '../../common/text';
import { fileNameOf, textOf } from './preset-file';

export const MAX_PACK_BYTES = 128 * 2 ** 20;
const MAX_PACK_FILES = 20_000;
const TOO_LARGE = phrase`It unpacks to more than ${MAX_PACK_BYTES / 2 ** 20} MB or 20,000 files. Split it into several packs.`;

export function writePack(presets: Preset[]): Uint8Array {
  const files = presets.map((preset): [string, Uint8Array] => [
    fileNameOf(preset),
    Buffer.from(textOf(preset)),
  ]);
  if (
    files.length > MAX_PACK_FILES ||
    files.reduce((sum, [, bytes]) => sum + bytes.length, 0) > MAX_PACK_BYTES
  )
    throw new UserError(TOO_LARGE.text);
  return zipSync(Object.fromEntries(files));
}

export function readPack(bytes: Uint8Array): ZippedFile[] {
  const limits = { maxBytes: MAX_PACK_BYTES, maxFiles: MAX_PACK_FILES, tooLarge: TOO_LARGE };
  return readZip(bytes, limits, (name) => !name.endsWith('/'));
}
