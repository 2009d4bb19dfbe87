import { type FSWatcher, realpathSync, watch } from 'node:fs';

/** Editors and git change several files in a burst. */
const QUIET_MS = 80;
const LONGEST_WAIT_MS = 1000;

/**
 * Calls back once after each burst of changes. It watches folders and never files, so that it survives a save by
 * rename, and so that ten thousand presets cost one watcher, where chokidar takes one each.
 */
export class FolderWatcher {
  private watchers: FSWatcher[] = [];
  private timer?: NodeJS.Timeout;
  private firstChangeMs?: number;

  constructor(private readonly onChange: () => void) {}

  /** Replaces what is watched. `only` narrows a folder to one of its entries. */
  watch(places: { folder: string; only?: string }[]): void {
    const before = this.watchers;
    this.watchers = places.flatMap(({ folder, only }) => {
      try {
        // On Windows, libuv can abort on a folder that is named by its short form, such as JULIAN~1.
        const longName = realpathSync.native(folder);
        const watcher = watch(longName, (_kind, name) => {
          if (!only || !name || name === only) this.notice();
        });
        return watcher.on('error', () => this.notice());
      } catch {
        // A folder that is not there yet is noticed through its parent.
        return [];
      }
    });
    for (const watcher of before) watcher.close();
  }

  private notice(): void {
    this.firstChangeMs ??= performance.now();
    clearTimeout(this.timer);
    const delayMs = Math.min(QUIET_MS, this.firstChangeMs + LONGEST_WAIT_MS - performance.now());
    this.timer = setTimeout(
      () => {
        this.firstChangeMs = undefined;
        this.onChange();
      },
      Math.max(0, delayMs),
    );
  }
}
