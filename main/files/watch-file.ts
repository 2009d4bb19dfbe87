import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { readBytes } from './read-file';
import { FolderWatcher } from './watch-folders';

/** Calls back when a file's content has changed. A touch, or a moment without the file, is no change. */
export class FileWatcher {
  private readonly watcher = new FolderWatcher(() => this.catchUp() && this.onChange());
  private path?: string;
  private bytes?: Uint8Array;

  constructor(private readonly onChange: () => void) {}

  follow(path?: string): void {
    this.path = path && existsSync(path) ? realpathSync(path) : path;
    this.watcher.watch(this.path ? [{ folder: dirname(this.path), only: basename(this.path) }] : []);
    this.catchUp();
  }

  /** Takes the content as it is now for known, as after our own save. Tells whether it was new. */
  catchUp(): boolean {
    try {
      const before = this.bytes;
      this.bytes = this.path === undefined ? undefined : readBytes(this.path);
      return this.bytes !== undefined && (!before || Buffer.compare(before, this.bytes) !== 0);
    } catch {
      return false;
    }
  }
}
