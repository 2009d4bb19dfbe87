import { phrase, t } from '../../language/translate';
import { UserError } from '../../text';
import { MAX_FILE_BYTES } from '../parsed-file';
import { readZip } from '../zip';

const LIMITS = {
  maxBytes: MAX_FILE_BYTES,
  maxFiles: 20_000,
  tooLarge: phrase`It unpacks to more than a haptic file may hold. If it is a pack, add it to the library.`,
};

/** macOS adds a hidden twin of each file that it zips. */
const isHla = (name: string): boolean => /(^|\/)[^./][^/]*\.hla$/i.test(name);

/** Hapticlabs' .hac is a zip of one .hla and its sounds. Throws with the cause and the remedy. */
export function hlaIn(zip: Uint8Array): Uint8Array {
  const files = readZip(zip, LIMITS, isHla);
  if (files.length === 1) return files[0].bytes;
  throw new UserError(
    t`This is a zip, but not a .hac, which holds one .hla file. Unzip it, or add it to the library.`,
  );
}
