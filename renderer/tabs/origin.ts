import { FORMAT_NAMES, type ParsedFile } from '../../common/formats/parsed-file';
import type { FileRef } from '../../common/ipc/contract';
import type { Origin } from './document';

export function originOf(
  { effect, text, eventPaths, ...parsed }: ParsedFile,
  name: string,
  file?: FileRef,
): Origin {
  return { name, kind: FORMAT_NAMES[parsed.format], file, parsed };
}
