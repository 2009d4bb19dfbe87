import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readHapticFile } from '../../common/formats/read';
import { describeProblem, firstError, HAPTIC_EXTENSIONS } from '../../common/formats/reading';
import { withoutExtension } from '../../common/formats/targets';
import type { ImportReport, Preset } from '../../common/library/preset';
import { UserError } from '../../common/text';
import { causeOf } from '../files/file-errors';
import { readBytes } from '../files/read-file';
import { BUILT_IN_PRESETS } from './built-in';
import type { Library } from './library';
import { isPack, MAX_PACK_BYTES, readPack } from './pack';
import { contentHash } from './preset-file';
import { type WorkOptions, workThrough } from './work';

/** A path to look at, or a file that came out of a pack. */
interface Source {
  file: string;
  bytes?: Uint8Array;
}

type Holder = Pick<Preset, 'id' | 'name'>;

const WANTED_IN_FOLDER = new RegExp(`\\.(${[...HAPTIC_EXTENSIONS, 'zip'].join('|')})$`, 'i');
const lastPartOf = (path: string): string => path.split(/[/\\]/).at(-1) ?? path;
const isWanted = (path: string): boolean => !lastPartOf(path).startsWith('.') && WANTED_IN_FOLDER.test(path);

/** Links to folders are not followed, so that a loop cannot form. */
function contentsOf(folder: string): Source[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => (entry.isDirectory() ? !/^(\.|node_modules$)/.test(entry.name) : isWanted(entry.name)))
    .map((entry) => ({ file: join(folder, entry.name) }));
}

/** One run of adding files. A plain file is a duplicate if its events are there; a preset, if its words are too. */
class Import {
  readonly report: ImportReport = { added: [], duplicates: [], failed: [] };
  private readonly holders = new Map<string, Holder>();
  private readonly newIds = new Set<string>();

  constructor(
    private readonly library: Library,
    private readonly tags: string[],
  ) {
    library.scan();
    for (const { summary } of library.entries) this.remember(summary, summary.hash, summary.description);
    for (const preset of BUILT_IN_PRESETS)
      this.holders.set(keyOf(contentHash(preset.effect), preset, preset.effect.description), preset);
  }

  /** Gives what a folder or a pack holds, which is then taken in its turn. */
  take({ file, bytes: packed }: Source): Source[] {
    if (!packed && statSync(file).isDirectory()) return contentsOf(file);
    const bytes = packed ?? readBytes(file, MAX_PACK_BYTES);
    if (!isPack(bytes)) this.add(file, bytes);
    else if (packed) throw new UserError('It is a pack inside a pack. Unzip the outer one first.');
    else
      return readPack(bytes)
        .filter(({ name }) => isWanted(name))
        .map(({ name, bytes }) => ({ file: `${file}/${name}`, bytes }));
    return [];
  }

  private add(file: string, bytes: Uint8Array): void {
    const reading = readHapticFile(bytes);
    const { effect, labels = {} } = reading;
    if (!effect) throw new UserError(describeProblem(firstError(reading) ?? reading.problems[0]));
    const name = labels.name ?? withoutExtension(lastPartOf(file));
    const hash = contentHash(effect);
    const holder = this.holders.get(
      labels.id ? keyOf(hash, { name, tags: labels.tags ?? [] }, effect.description) : hash,
    );
    if (holder) return void this.report.duplicates.push({ file, id: holder.id, name: holder.name });

    const isIdFree = labels.id && !this.library.has(labels.id) && !this.newIds.has(labels.id);
    const tags = [...(labels.tags ?? []), ...this.tags];
    const preset = this.library.add({ ...labels, id: isIdFree ? labels.id : undefined, name, tags, effect });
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
  options: WorkOptions,
): Promise<ImportReport> {
  const run = new Import(library, tags);
  const sources: Source[] = paths.map((file) => ({ file }));
  for await (const source of workThrough(sources, options)) {
    try {
      for (const found of run.take(source)) sources.push(found);
    } catch (error) {
      run.report.failed.push({ file: source.file, message: causeOf(error) });
    }
    source.bytes = undefined;
  }
  return run.report;
}
