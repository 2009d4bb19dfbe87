import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, fileError } from './file-errors';

/** What a killed process can leave behind. */
export const TEMPORARY_NAME = /^\.haptic-lab-.*\.tmp$/;

const RENAME_TRIES = 20;
const RENAME_PAUSE_MS = 50;

/** On Windows, making a drive's root fails even though it is there. */
export function ensureFolder(folder: string): void {
  if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
}

/** On Windows a virus scanner or a sync client can hold a file for a moment. */
export function renamePatiently(from: string, to: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const isHeld = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error));
      if (!isHeld || attempt === RENAME_TRIES) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSE_MS);
    }
  }
}

/**
 * The file is the old one or the new one, whenever the process dies. Missing folders are made.
 * It is our own because atomically kills the process on Ctrl+C, which on Windows would leave the motors running, and
 * write-file-atomic gives up at once on a file that Windows holds.
 */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    // A link stays a link, a file keeps its mode, and one that is read-only is not replaced behind its back.
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) return writeFileSync(path, data);
    if (stats) accessSync(path, constants.W_OK);
    const target = stats ? realpathSync(path) : path;
    ensureFolder(dirname(target));
    temporary = join(dirname(target), `.haptic-lab-${randomUUID()}.tmp`);
    writeFileSync(temporary, data, { mode: stats?.mode, flush: true });
    renamePatiently(temporary, target);
  } catch (error) {
    if (temporary && existsSync(temporary)) rmSync(temporary, { force: true });
    throw fileError('write', path, error);
  }
}
