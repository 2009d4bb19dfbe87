import { readFileSync, rmSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import type { FileFailure, PresetSummary } from '../../common/library/preset';
import { summarise } from '../../common/library/summary';
import { messageOf } from '../../common/text';
import { version } from '../../package.json';
import { causeOf, codeOf } from '../files/file-errors';
import { walkFolder, type WalkRules } from '../files/walk-folder';
import { TEMPORARY_NAME, writeAtomically } from '../files/write-file';
import { contentHash, readPresetFile } from './preset-file';

export const TRASH = '.trash';

const CACHE_VERSION = `2/${version}`;
const ABANDONED_MS = 3_600_000;

const isTemporary = (file: string): boolean => TEMPORARY_NAME.test(basename(file));

/** Hidden files and folders, such as git's, are passed over, but for our own. */
const WALK_RULES: WalkRules = {
  isWanted: (name, path) => !name.startsWith('.') || path === TRASH || isTemporary(name),
  followsLinks: true,
};

export interface Entry {
  /** Within the library's folder. */
  file: string;
  /** Changes whenever the file does. */
  stamp: string;
  summary: PresetSummary;
}

export interface Scan {
  entries: Entry[];
  failures: FileFailure[];
  folders: string[];
}

function stampOf(path: string): string {
  const { size, mtimeMs, ctimeMs } = statSync(path);
  return `${size}/${mtimeMs}/${ctimeMs}`;
}

/** What is in the library's folder. A file is read only when it has changed, even across runs. */
export class Catalogue {
  private known?: Map<string, Entry>;
  private isCacheStale = false;

  constructor(
    readonly folder: string,
    /** Outside the library, so that it is never synced. It can be deleted at any time. */
    private readonly cachePath: string,
  ) {}

  scan(): Scan {
    this.known ??= this.readCache();
    const { known } = this;
    const scan: Scan = { entries: [], failures: [], folders: [] };
    for (const file of this.filesOf(scan)) {
      try {
        const path = `${this.folder}${sep}${file}`;
        const stamp = stampOf(path);
        const cached = known.get(file);
        scan.entries.push(cached?.stamp === stamp ? cached : this.read(file, path, stamp));
      } catch (error) {
        if (codeOf(error) !== 'ENOENT') scan.failures.push({ file, message: messageOf(error) });
      }
    }
    this.known = new Map(scan.entries.map((entry) => [entry.file, entry]));
    return scan;
  }

  saveCache(): void {
    if (!this.isCacheStale || !this.known) return;
    this.isCacheStale = false;
    try {
      writeAtomically(
        this.cachePath,
        JSON.stringify({ version: CACHE_VERSION, folder: this.folder, entries: [...this.known.values()] }),
      );
    } catch {
      // The next start is only slower.
    }
  }

  private read(file: string, path: string, stamp: string): Entry {
    const preset = readPresetFile(path);
    this.isCacheStale = true;
    return {
      file,
      stamp,
      summary: summarise(preset, {
        builtIn: false,
        trashed: file.startsWith(TRASH + sep),
        hash: contentHash(preset.effect),
      }),
    };
  }

  private readCache(): Map<string, Entry> {
    try {
      const cache = JSON.parse(readFileSync(this.cachePath, 'utf8')) as {
        version: string;
        folder: string;
        entries: Entry[];
      };
      if (cache.version === CACHE_VERSION && cache.folder === this.folder)
        return new Map(cache.entries.map((entry) => [entry.file, entry]));
    } catch {
      // It is made again from the files.
    }
    return new Map();
  }

  private filesOf(scan: Scan): string[] {
    const found: string[][] = [];
    for (const { folder, files, error } of walkFolder(this.folder, WALK_RULES)) {
      if (!error) scan.folders.push(join(this.folder, folder));
      else if (codeOf(error) !== 'ENOENT')
        scan.failures.push({ file: folder || this.folder, message: causeOf(error) });
      for (const file of files.filter(isTemporary)) removeIfAbandoned(join(this.folder, file));
      found.push(files.filter((file) => /\.json$/i.test(file)));
    }
    return found.flat();
  }
}

function removeIfAbandoned(path: string): void {
  try {
    if (Date.now() - statSync(path).mtimeMs > ABANDONED_MS) rmSync(path);
  } catch {
    // Its writer has just renamed it, or the folder is read-only.
  }
}
