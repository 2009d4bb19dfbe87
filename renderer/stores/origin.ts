import { FORMAT_NAMES, type Reading } from '../../common/formats/reading';
import type { FileRef } from '../../common/ipc/contract';
import type { Origin } from './document';

export function originOf(
  { effect, text, eventPaths, ...reading }: Reading,
  name: string,
  file?: FileRef,
): Origin {
  return { name, kind: FORMAT_NAMES[reading.format], file, reading };
}
