import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { readBytes } from './read-file';
import { FolderWatcher } from './watch-folders';

/** Calls back when a file's content has changed. A touch, or a moment without the file, is no change. */
export class FileWatcher {
  /** Of the content that is known. */
  hash?: string;
  private readonly watcher = new FolderWatcher(() => this.check());
  private path?: string;

  constructor(private readonly onChange: () => void) {}

  follow(path?: string): void {
    this.path = path && existsSync(path) ? realpathSync.native(path) : path;
    this.watcher.watch(this.path ? [{ folder: dirname(this.path), only: basename(this.path) }] : []);
    this.catchUp();
  }

  check(): void {
    if (this.catchUp()) this.onChange();
  }

  /** Takes the content as it is now for known, as after our own save. Tells whether it was new. */
  catchUp(): boolean {
    try {
      const before = this.hash;
      this.hash = this.path && createHash('sha256').update(readBytes(this.path)).digest('hex');
      return this.hash !== undefined && this.hash !== before;
    } catch {
      return false;
    }
  }
}
