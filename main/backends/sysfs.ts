import { opendirSync, readFileSync } from 'node:fs';

/** Undefined if the folder is not there. `readdir` would do, but bypasses the C library and so any emulated device. */
export function namesIn(folder: string): string[] | undefined {
  try {
    const listing = opendirSync(folder);
    try {
      const names: string[] = [];
      for (let entry = listing.readSync(); entry; entry = listing.readSync()) names.push(entry.name);
      return names;
    } finally {
      listing.closeSync();
    }
  } catch {
    return undefined;
  }
}

/** Empty if the device has no such attribute, or has just gone. */
export function readAttribute(path: string): string {
  try {
    return readFileSync(path, 'utf8').trim();
  } catch {
    return '';
  }
}
