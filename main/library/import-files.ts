import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  describeProblem,
  firstError,
  HAPTIC_EXTENSIONS,
  type ParsedFile,
} from '../../common/formats/parsed-file';
import { readHapticFile } from '../../common/formats/read-any-format';
import { withoutExtension } from '../../common/formats/targets';
import { isZip } from '../../common/formats/zip';
import { t } from '../../common/language/translate';
import { type ImportReport, type Preset, tidyTags } from '../../common/library/preset';
import { effectOfSound } from '../../common/sound/analyse';
import { DEFAULT_ANALYSIS } from '../../common/sound/sound';
import { UserError } from '../../common/text';
import { causeOf } from '../files/file-errors';
import { resolvedLink } from '../files/media-paths';
import { readBytes, readFileAt } from '../files/read-file';
import { walkFolder, type WalkRules } from '../files/walk-folder';
import { soundAt } from '../sound/container';
import { measureSound } from '../sound/measure';
import { BUILT_IN_PRESETS } from './built-in';
import type { Library } from './library';
import { MAX_PACK_BYTES, readPack } from './pack';
import { contentHash } from './preset-file';
import { type WorkOptions, workThrough } from './work';

/** A path to look at, or a file that came out of a pack. */
interface Source {
  file: string;
  bytes?: Uint8Array;
  /** Found in a folder or a pack under a name that promises no effect, so it is no failure if it holds none. */
  isBystander?: boolean;
  /** The name of the folder that was given, if it is to become a tag. */
  folderTag?: string;
}

type Holder = Pick<Preset, 'id' | 'name'>;

/** An Android project is full of other XML. */
const PROMISING_EXTENSIONS = [...HAPTIC_EXTENSIONS.filter((extension) => extension !== 'xml'), 'zip'];
const PROMISING_NAME = new RegExp(`\\.(${PROMISING_EXTENSIONS.join('|')})$`, 'i');
const lastPartOf = (path: string): string => path.split(/[/\\]/).at(-1) ?? path;
const isHidden = (path: string): boolean => /^(\.|node_modules$)/.test(lastPartOf(path));
const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
const found = (file: string, bytes?: Uint8Array): Source => ({
  file,
  bytes,
  isBystander: !PROMISING_NAME.test(file),
});

/** A link could lead to a whole disk, so only what lies in the folder itself is imported. */
const WALK_RULES: WalkRules = { isWanted: (name) => !isHidden(name), followsLinks: false };

/** One run of adding files. A plain file is a duplicate if its events are there; a preset, if its words are too. */
class Import {
  readonly report: ImportReport = { added: [], duplicates: [], failed: [], passedOver: [] };
  private readonly holders = new Map<string, Holder>();
  private readonly newIds = new Set<string>();

  constructor(
    private readonly library: Library,
    private readonly tags: string[],
    private readonly signal?: AbortSignal,
  ) {
    library.scan();
    for (const { summary } of library.entries) this.remember(summary, summary.hash, summary.description);
    for (const preset of BUILT_IN_PRESETS)
      this.holders.set(keyOf(contentHash(preset.effect), preset, preset.effect.description), preset);
  }

  /** Gives what a folder or a pack holds, which is then taken in its turn. */
  async take(source: Source): Promise<Source[]> {
    const { file, bytes: packed } = source;
    if (source.isBystander) {
      const parsed = packed ? readHapticFile(packed) : readFileAt(file);
      if (parsed.effect) this.add(source, parsed);
      else this.report.passedOver.push(file);
      return [];
    }
    if (!packed && statSync(file).isDirectory()) return this.contentsOf(file);
    const sound = packed ? undefined : soundAt(file);
    if (sound) {
      const { features, warnings } = await measureSound(sound);
      if (warnings.length > 0)
        throw new UserError(t`${warnings[0]} Open it by itself to save it all the same.`);
      const media = { path: resolve(file), offsetMs: 0, analysis: DEFAULT_ANALYSIS };
      this.add(source, {
        effect: effectOfSound(features, DEFAULT_ANALYSIS),
        labels: { media },
        problems: [],
      });
      return [];
    }
    const bytes = packed ?? readBytes(file, MAX_PACK_BYTES);
    if (!isZip(bytes) || /\.hac$/i.test(file)) this.add(source, readHapticFile(bytes));
    else if (packed) throw new UserError(t`It is a pack inside a pack. Unzip the outer one first.`);
    else
      return readPack(bytes)
        .filter(({ name }) => !isHidden(name))
        .map(({ name, bytes }) => found(`${file}/${name}`, bytes));
    return [];
  }

  private async contentsOf(root: string): Promise<Source[]> {
    const sources: Source[] = [];
    for (const { folder, files, error } of walkFolder(root, WALK_RULES)) {
      if (error)
        this.report.failed.push({ file: folder ? join(root, folder) : root, message: causeOf(error) });
      for (const file of files) sources.push(found(join(root, file)));
      // A turn in which to be cancelled.
      await nextTurn();
      if (this.signal?.aborted) break;
    }
    return sources;
  }

  private add(
    { file, bytes, folderTag = '' }: Source,
    parsed: Pick<ParsedFile, 'effect' | 'labels' | 'problems'>,
  ): void {
    const { effect, labels = {} } = parsed;
    if (!effect) throw new UserError(describeProblem(firstError(parsed) ?? parsed.problems[0]));
    const name = labels.name ?? withoutExtension(lastPartOf(file));
    const hash = contentHash(effect);
    const tags = tidyTags([...(labels.tags ?? []), ...this.tags, folderTag]);
    const keys = labels.id
      ? [labels.tags ?? [], tags].map((known) => keyOf(hash, { name, tags: known }, effect.description))
      : [hash];
    const holder = keys.map((key) => this.holders.get(key)).find(Boolean);
    if (holder) {
      this.report.duplicates.push({ file, id: holder.id, name: holder.name });
      return;
    }

    const isIdFree = labels.id && !this.library.has(labels.id) && !this.newIds.has(labels.id);

    // A pack holds no media, so its links can only mean files that are put beside the presets.
    const holderPath = bytes ? join(this.library.folder, 'preset') : file;
    const media = labels.media && resolvedLink(holderPath, labels.media);
    const preset = this.library.add({
      ...labels,
      media,
      id: isIdFree ? labels.id : undefined,
      name,
      tags,
      effect,
    });
    this.newIds.add(preset.id);
    this.remember(preset, hash, effect.description);
    this.report.added.push({ file, id: preset.id, name: preset.name });
  }

  private remember(
    { id, name, tags }: Holder & Pick<Preset, 'tags'>,
    hash: string,
    description?: string,
  ): void {
    for (const key of [hash, keyOf(hash, { name, tags }, description)])
      if (!this.holders.has(key)) this.holders.set(key, { id, name });
  }
}

function keyOf(hash: string, { name, tags }: Pick<Preset, 'name' | 'tags'>, description = ''): string {
  return JSON.stringify([hash, name, tags, description]);
}

/** Adds files, folders and packs, and goes on past whatever fails. */
export async function importFiles(
  library: Library,
  paths: string[],
  tags: string[],
  options: WorkOptions & { tagsByFolder?: boolean },
): Promise<ImportReport> {
  const run = new Import(library, tags, options.signal);
  const sources: Source[] = paths.map((file) => ({
    file,
    folderTag: options.tagsByFolder && isFolder(file) ? basename(file) : undefined,
  }));
  for await (const source of workThrough(sources, options)) {
    try {
      for (const next of await run.take(source)) sources.push({ ...next, folderTag: source.folderTag });
    } catch (error) {
      run.report.failed.push({ file: source.file, message: causeOf(error) });
    }
    source.bytes = undefined;
  }
  return run.report;
}
