import { mkdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Effect } from '../../common/effect/effect';
import type { ExportReport, ImportReport, PresetChange, WorkProgress } from '../../common/library/preset';
import type { MediaLink } from '../../common/sound/media-link';
import { FolderWatcher } from '../files/watch-folders';
import { exportPresets, type PresetExport } from './export-presets';
import { importFiles } from './import-files';
import { Library, type LibraryPlace, type NewPreset } from './library';
import type { WorkOptions } from './work';

const PROGRESS_PERIOD_MS = 100;

/** `state` is a `LibraryState` as JSON, which crosses threads and the bridge many times faster than its objects. */
export type LibraryNews = { state: string } | { progress: WorkProgress };

/** The library as the window uses it: it follows the folder, and says when anything has changed. */
export class LiveLibrary {
  private library: Library;
  private readonly watcher = new FolderWatcher(() => this.refresh());
  private published = '';
  private work?: AbortController;

  constructor(
    place: LibraryPlace,
    private readonly tell: (news: LibraryNews) => void,
  ) {
    this.library = this.open(place);
  }

  moveTo(place: LibraryPlace): void {
    this.library = this.open(place);
    this.refresh();
  }

  refresh(isForced = false): void {
    const { library } = this;
    const state = JSON.stringify(library.scan());
    this.watcher.watch([
      { folder: dirname(library.folder), only: basename(library.folder) },
      ...library.folders.map((folder) => ({ folder })),
    ]);
    if (isForced || state !== this.published) this.tell({ state });
    this.published = state;
    if (!this.work) library.saveCache();
  }

  effectOf(id: string): Effect {
    return this.library.get(id).effect;
  }

  mediaOf(id: string): MediaLink | undefined {
    return this.library.get(id).media;
  }

  add(preset: NewPreset): string {
    return this.changing([preset], (item) => this.library.add(item).id)[0];
  }

  duplicate(ids: string[]): string[] {
    return this.changing(ids, (id) => this.library.duplicate(id).id);
  }

  change(ids: string[], change: PresetChange, effect?: Effect, media?: MediaLink | null): void {
    this.changing(ids, (id) => this.library.change(id, change, effect, media));
  }

  trash(ids: string[]): void {
    this.changing(ids, (id) => this.library.trash(id));
  }

  restore(ids: string[]): void {
    this.changing(ids, (id) => this.library.restore(id));
  }

  emptyTrash(): void {
    this.changing([undefined], () => this.library.emptyTrash());
  }

  import(paths: string[]): Promise<ImportReport> {
    return this.working((options) =>
      importFiles(this.library, paths, [], { ...options, tagsByFolder: true }),
    );
  }

  export(request: PresetExport): Promise<ExportReport> {
    return this.working((options) => exportPresets(this.library, request, options));
  }

  cancel(): void {
    this.work?.abort();
  }

  private open(place: LibraryPlace): Library {
    try {
      mkdirSync(place.folder, { recursive: true });
    } catch {
      // The built-in presets still show, and the first save says what is wrong.
    }
    return new Library(place);
  }

  private changing<Item, Result>(items: Item[], change: (item: Item) => Result): Result[] {
    try {
      return items.map(change);
    } finally {
      this.refresh();
    }
  }

  private async working<Result>(work: (options: WorkOptions) => Promise<Result>): Promise<Result> {
    this.work = new AbortController();
    const { signal } = this.work;
    let toldAtMs = -Infinity;
    const onProgress = (progress: WorkProgress): void => {
      if (performance.now() - toldAtMs < PROGRESS_PERIOD_MS) return;
      toldAtMs = performance.now();
      this.tell({ progress });
    };
    try {
      return await work({ signal, onProgress });
    } finally {
      this.work = undefined;
      this.refresh();
    }
  }
}
