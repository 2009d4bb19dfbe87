import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Target } from '../../common/formats/targets';
import { t } from '../../common/language/translate';
import {
  describePassedOver,
  type FileFailure,
  type PresetSummary,
  type WorkProgress,
} from '../../common/library/preset';
import { inUsersLanguage } from '../../common/library/preset-words';
import { hasTag, searchOver } from '../../common/library/search';
import { cutText, formatDuration, messageOf, plural, UserError } from '../../common/text';
import { exportPresets } from '../library/export-presets';
import { importFiles } from '../library/import-files';
import { Library } from '../library/library';
import { libraryPlace } from '../library/place';
import { SettingsFile } from '../settings/settings-file';
import { collect, targetOption } from './options';
import { asText, ExitStatus, lossLines, print, printJson, printTable, showProgress, tell } from './print';
import { expandWildcards } from './wildcards';

interface Flags {
  tag?: string[];
  json?: boolean;
  trash?: boolean;
  to?: Target;
  force?: boolean;
}

const NAME_COLUMNS = 40;

function openLibrary(): { library: Library; presets: PresetSummary[] } {
  const library = new Library(libraryPlace(new SettingsFile()));
  const { presets, failures } = library.scan();
  for (const { file, message } of failures) tell(t`${asText(file)} in the library was left out: ${message}`);
  library.saveCache();
  return { library, presets };
}

const tagged = (presets: PresetSummary[], tags: string[] = []): PresetSummary[] =>
  presets.filter((preset) => tags.every((tag) => hasTag(preset, tag)));

const onProgress = ({ done, total }: WorkProgress): void =>
  showProgress(done + 1 < total ? t`File ${done + 1} of ${total}` : '');

function tellFailures(failed: FileFailure[]): void {
  for (const { file, message } of failed) tell(`${asText(file)}: ${message}`);
  if (failed.length > 0) process.exitCode = ExitStatus.badInput;
}

function list(words: string[], { tag, trash = false, json }: Flags): void {
  const found = searchOver(tagged(openLibrary().presets, tag).filter(({ trashed }) => trashed === trash))(
    words.join(' '),
  );
  if (json) return printJson(found.map(({ waveform, hash, ...facts }) => facts));
  if (found.length === 0) return tell(t`No preset matches.`);
  const shortened = (name: string): string =>
    name.length > NAME_COLUMNS ? `${cutText(name, NAME_COLUMNS - 3)}...` : name;
  printTable([
    [t`Id`, t`Name`, t`Length`, t`Tags`],
    ...found
      .map(inUsersLanguage)
      .map(({ id, name, endMs, tags }) => [id, shortened(name), formatDuration(endMs), tags.join(', ')]),
  ]);
}

async function add(paths: string[], { tag = [], json }: Flags): Promise<void> {
  const report = await importFiles(openLibrary().library, expandWildcards(paths), tag, { onProgress });
  tellFailures(report.failed);
  if (json) return printJson(report);
  if (report.passedOver.length > 0) tell(describePassedOver(report.passedOver));
  for (const { file, id } of report.added) print(t`Added ${file} as ${id}`);
  for (const { file, id } of report.duplicates) print(t`Skipped ${file}, a duplicate of ${id}`);
  print(t`${report.added.length} added, ${report.duplicates.length} skipped, ${report.failed.length} failed`);
}

function moving(
  action: 'trash' | 'restore',
  describeDone: (id: string) => string,
): (ids: string[], flags: Flags) => void {
  return (ids, { json }) => {
    const { library } = openLibrary();
    const failed: FileFailure[] = [];
    const moved: string[] = [];
    for (const id of ids) {
      try {
        library[action](id);
        moved.push(id);
      } catch (error) {
        failed.push({ file: id, message: messageOf(error) });
      }
    }
    tellFailures(failed);
    if (json) printJson({ ids: moved, failed });
    else for (const id of moved) print(describeDone(id));
  };
}

async function exportTo(path: string, named: string[], { tag, to, force, json }: Flags): Promise<void> {
  const { library, presets } = openLibrary();
  const matching = tagged(presets, tag).filter(({ builtIn, trashed }) => !trashed && (tag || !builtIn));
  const ids = named.length > 0 ? [...new Set(named)] : matching.map(({ id }) => id);
  if (ids.length === 0)
    throw new UserError(t`There is nothing to export. Name some ids, or a --tag that presets have.`);
  const format = /\.zip$/i.test(path) ? 'pack' : (to ?? 'ohos');
  if (format === 'pack' && to)
    throw new UserError(t`A pack always holds presets. Leave out --to, or name a folder.`);
  if (format === 'pack' && !force && existsSync(path))
    throw new UserError(t`${path} already exists. Add --force to overwrite it.`);
  const report = await exportPresets(
    library,
    { ids, path, format, ifExists: force ? 'overwrite' : 'fail' },
    { onProgress },
  );
  tellFailures(report.failed);
  if (json) return printJson(report);
  for (const { file, loss } of report.written)
    if (loss) [t`Wrote ${file}`, ...lossLines(loss)].forEach(print);
  print(t`Exported ${plural(report.written.length, 'preset')} to ${path}`);
}

export function addLibrary(program: Command): void {
  const library = program.command('library').description(t`manage the presets that the app shares`);
  const command = (usage: string, description: string): Command =>
    library
      .command(usage)
      .description(description)
      .option('--json', t`print the result as JSON`);
  command('list [word...]', t`list the presets, or those with every word`)
    .option('--tag <tag>', t`only those with this tag`, collect)
    .option('--trash', t`list the trash instead`)
    .action(list);
  command('add <path...>', t`add files, folders and packs`)
    .option('--tag <tag>', t`tag what is added`, collect)
    .action(add);
  command('remove <id...>', t`move presets to the trash`).action(
    moving('trash', (id) => t`${id} is in the trash. \`library restore\` brings it back.`),
  );
  command('restore <id...>', t`bring presets back from the trash`).action(
    moving('restore', (id) => t`${id} is back.`),
  );
  command(
    'export <out> [id...]',
    t`write presets (default: all your own) to a pack if OUT ends in .zip, else to a folder`,
  )
    .option('--tag <tag>', t`those with this tag, built-in ones included`, collect)
    .addOption(targetOption(t`the format of a folder's files (default: ohos)`))
    .option('--force', t`overwrite files that exist`)
    .action(exportTo);
}
