import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { type UnsavedWork, unsavedWorkSchema } from '../../common/ipc/contract';
import { writeAtomically } from '../files/write-file';

const VERSION = 1;
const storedSchema = z.object({ version: z.literal(VERSION), work: unsavedWorkSchema });

/** Unsaved work, kept on disk until it is saved or given up, so that it comes back after a crash. */
export class RecoveryFile {
  private readonly path: string;

  constructor(home: string) {
    this.path = join(home, 'recovery.json');
  }

  /** One that is damaged, or from a newer release, is set aside so that the next edit cannot overwrite it. */
  read(): UnsavedWork | undefined {
    if (!existsSync(this.path)) return undefined;
    try {
      return storedSchema.parse(JSON.parse(readFileSync(this.path, 'utf8'))).work;
    } catch {
      renameSync(this.path, `${this.path}.${Date.now()}.unreadable`);
      return undefined;
    }
  }

  write(work?: UnsavedWork): void {
    if (work) writeAtomically(this.path, JSON.stringify({ version: VERSION, work }));
    else rmSync(this.path, { force: true });
  }
}
