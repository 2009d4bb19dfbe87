import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { readBytes } from './read-file';
import { FolderWatcher } from './watch-folders';

export const hashOfBytes = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** Undefined if the file cannot be read. */
export function hashOfFile(path: string): string | undefined {
  try {
    return hashOfBytes(readBytes(path));
  } catch {
    return undefined;
  }
}

/** An editor that saves by renaming leaves the file missing for less than this. */
const GONE_AFTER_MS = 500;

/** Calls back when a file's content has changed. A touch, or a moment without the file, is no change. */
export class FileWatcher {
  /** Of the content that is known. */
  hash?: string;
  private readonly watcher = new FolderWatcher(() => this.check());
  private readonly path: string;
  private goneTimer?: NodeJS.Timeout;

  constructor(
    path: string,
    private readonly onChange: (hash: string) => void,
    private readonly onGone?: () => void,
  ) {
    this.path = existsSync(path) ? realpathSync.native(path) : path;
    this.watcher.watch([{ folder: dirname(this.path), only: basename(this.path) }]);
    this.hash = hashOfFile(this.path);
  }

  check(): void {
    const hash = hashOfFile(this.path);
    clearTimeout(this.goneTimer);
    if (this.onGone && !existsSync(this.path))
      this.goneTimer = setTimeout(() => this.tellGone(), GONE_AFTER_MS);
    if (hash === undefined || hash === this.hash) return;
    this.hash = hash;
    this.onChange(hash);
  }

  close(): void {
    clearTimeout(this.goneTimer);
    this.watcher.watch([]);
  }

  private tellGone(): void {
    if (existsSync(this.path)) return;
    this.hash = undefined;
    this.onGone?.();
  }
}
