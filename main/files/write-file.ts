import { writeFile } from 'atomically';
import { fileError } from './file-errors';

/** The file is the old one or the new one, whenever the process dies. Missing folders are made. */
export async function writeAtomically(path: string, data: string | Uint8Array): Promise<void> {
  try {
    // Retrying helps where Windows holds a file for a moment, but a read-only folder should fail soon.
    await writeFile(path, data, { timeout: process.platform === 'win32' ? 2000 : 100 });
  } catch (error) {
    throw fileError('write', path, error);
  }
}
