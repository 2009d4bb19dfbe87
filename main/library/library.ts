import { existsSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Effect } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import {
  type LibraryState,
  type Preset,
  type PresetChange,
  type PresetSummary,
  tidyTags,
} from '../../common/library/preset';
import { translatedPreset } from '../../common/library/preset-words';
import { summarise } from '../../common/library/summary';
import type { MediaLink } from '../../common/sound/media-link';
import { UserError } from '../../common/text';
import { fileError } from '../files/file-errors';
import { ensureFolder, renamePatiently, writeAtomically } from '../files/write-file';
import { BUILT_IN_PRESETS, findBuiltIn } from './built-in';
import { Catalogue, type Entry, TRASH } from './catalogue';
import { fileNameOf, newPresetId, readPresetFile, textOf } from './preset-file';

export interface LibraryPlace {
  folder: string;
  cachePath: string;
}

export type NewPreset = Pick<Preset, 'name' | 'effect'> & Partial<Preset>;

/**
 * The presets on disk. Each change is one atomic write or rename of one file, made from that file as it is now,
 * so several processes can share the folder without a lock.
 */
export class Library {
  readonly folder: string;
  /** Every folder that the last scan went through. */
  folders: string[] = [];
  private readonly catalogue: Catalogue;
  private builtIns?: PresetSummary[];
  private live = new Map<string, Entry>();
  private trashed: Entry[] = [];

  constructor({ folder, cachePath }: LibraryPlace) {
    this.folder = folder;
    this.catalogue = new Catalogue(folder, cachePath);
  }

  /** The user's presets as of the last scan. */
  get entries(): Entry[] {
    return [...this.live.values()];
  }

  scan(): LibraryState {
    const { entries, failures, folders } = this.catalogue.scan();
    this.folders = folders;
    this.live = new Map();
    this.trashed = entries.filter(({ summary }) => summary.trashed);
    // Of two files with one id, the shorter name is the original, and the other a copy or a sync conflict.
    for (const entry of entries.sort((first, second) => first.file.length - second.file.length)) {
      const { id, trashed } = entry.summary;
      if (trashed) continue;
      const holder = this.live.get(id)?.file ?? findBuiltIn(id)?.name;
      if (holder)
        failures.push({
          file: entry.file,
          message: t`It has the same id as ${holder}. Delete one, or change its id.`,
        });
      else this.live.set(id, entry);
    }
    this.builtIns ??= BUILT_IN_PRESETS.map((preset) =>
      summarise(preset, { builtIn: true, trashed: false, hash: '' }),
    );
    const trashedById = new Map(this.trashed.map(({ summary }) => [summary.id, summary]));
    return {
      folder: this.folder,
      failures,
      presets: [...this.entries.map(({ summary }) => summary), ...this.builtIns, ...trashedById.values()],
    };
  }

  saveCache(): void {
    this.catalogue.saveCache();
  }

  has(id: string): boolean {
    return this.live.has(id) || findBuiltIn(id) !== undefined;
  }

  get(id: string): Preset {
    return findBuiltIn(id) ?? this.readOwn(id, true).preset;
  }

  add({ name, effect, tags = [], favourite = false, addedAt, id, otherKeys, media }: NewPreset): Preset {
    const title = name.trim() || t`Untitled`;
    const preset = {
      id: id ?? newPresetId(title),
      name: title,
      tags: tidyTags(tags),
      favourite,
      addedAt: addedAt || new Date().toISOString(),
      otherKeys,
      effect,
      ...(media && { media }),
    };
    const path = this.freePath(this.folder, fileNameOf(preset));
    writeAtomically(path, textOf(preset, path));
    return preset;
  }

  duplicate(id: string): Preset {
    const preset = this.get(id);
    const { name, tags, otherKeys, effect, media } = findBuiltIn(id) ? translatedPreset(preset) : preset;
    return this.add({ name: t`${name} copy`, tags, otherKeys, effect, media });
  }

  change(
    id: string,
    { name, description, favourite, addTags = [], removeTags = [] }: PresetChange,
    effect?: Effect,
    media?: MediaLink | null,
  ): void {
    const { path, preset } = this.readOwn(id);
    const changed: Preset = {
      ...preset,
      name: name?.trim() || preset.name,
      media: media === undefined ? preset.media : (media ?? undefined),
      favourite: favourite ?? preset.favourite,
      tags: tidyTags([...preset.tags.filter((tag) => !removeTags.includes(tag)), ...addTags]),
      effect: { ...(effect ?? preset.effect), description: description ?? preset.effect.description },
    };
    writeAtomically(path, textOf(changed, path));
    if (fileNameOf(changed).toLowerCase() !== fileNameOf(preset).toLowerCase())
      this.move(path, dirname(path), fileNameOf(changed));
  }

  trash(id: string): void {
    const { path, preset } = this.readOwn(id);
    this.move(path, join(this.folder, TRASH, relative(this.folder, dirname(path))), fileNameOf(preset));
  }

  /** If its id has been taken meanwhile, it comes back under a new one. */
  restore(id: string): void {
    const entry = this.trashed.findLast(({ summary }) => summary.id === id);
    if (!entry)
      throw new UserError(
        t`There is no preset ${id} in the trash. \`library list --trash\` shows what is there.`,
      );
    const path = join(this.folder, entry.file);
    const preset = readPresetFile(path);
    if (this.has(id))
      writeAtomically(path, textOf(Object.assign(preset, { id: newPresetId(preset.name) }), path));
    this.move(path, join(this.folder, relative(TRASH, dirname(entry.file))), fileNameOf(preset));
  }

  /** Files in the trash that cannot be read stay there. */
  emptyTrash(): void {
    for (const { file } of this.trashed) {
      try {
        rmSync(join(this.folder, file), { force: true });
      } catch (error) {
        throw fileError('delete', file, error);
      }
    }
  }

  private readOwn(id: string, mayBeTrashed = false): { path: string; preset: Preset } {
    if (findBuiltIn(id))
      throw new UserError(
        t`${id} is built in and cannot be changed. Duplicate it to get a copy of your own.`,
      );
    const pathOf = (): string | undefined => {
      const entry =
        this.live.get(id) ??
        (mayBeTrashed ? this.trashed.find(({ summary }) => summary.id === id) : undefined);
      return entry && existsSync(join(this.folder, entry.file)) ? join(this.folder, entry.file) : undefined;
    };
    // Another process may have added or renamed it since the last scan.
    const path = pathOf() ?? (this.scan() && pathOf());
    if (!path)
      throw new UserError(
        t`There is no preset with the id ${id}. \`haptic-lab library list\` shows the ids.`,
      );
    return { path, preset: readPresetFile(path) };
  }

  /** Never an existing file, which may be a damaged or newer one that must stay as it is. */
  private freePath(folder: string, fileName: string): string {
    for (let number = 1; ; number++) {
      const path = join(folder, number > 1 ? fileName.replace(/\.preset\.json$/, `-${number}$&`) : fileName);
      if (!existsSync(path)) return path;
    }
  }

  private move(path: string, folder: string, fileName: string): void {
    try {
      ensureFolder(folder);
      renamePatiently(path, this.freePath(folder, fileName));
    } catch (error) {
      throw fileError('move', path, error);
    }
  }
}
