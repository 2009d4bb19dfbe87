import type { Command } from 'commander';
import { FORMAT_NAMES, isDeviceFormat, type ParsedFile } from '../../common/formats/parsed-file';
import { t } from '../../common/language/translate';
import { formatDuration, plural } from '../../common/text';
import { readFileAt } from '../files/read-file';
import { ExitStatus, print, printJson, problemLine } from './print';
import { expandWildcards } from './wildcards';

function toJson(file: string, { format, effect, deviceValid, figures, problems }: ParsedFile): object {
  const counts = figures ?? { events: null, transients: null, endMs: null };
  return { file, format, readable: effect !== undefined, deviceValid, ...counts, problems };
}

function verdictOf({ format, figures, deviceValid }: ParsedFile): string {
  if (!figures) return t`cannot be read`;
  const facts = `${FORMAT_NAMES[format].text}, ${plural(figures.events, 'event')}, ${formatDuration(figures.endMs)}`;
  if (!isDeviceFormat(format)) return t`${facts}; convert it for a phone`;
  return deviceValid ? t`${facts}; a phone accepts it` : t`${facts}; a phone refuses it`;
}

function check(files: string[], { json }: { json?: boolean }): void {
  for (const file of expandWildcards(files)) {
    const parsed = readFileAt(file, { withPlayWarnings: true });
    if (!parsed.effect || (isDeviceFormat(parsed.format) && !parsed.deviceValid))
      process.exitCode = ExitStatus.badInput;
    if (json) printJson(toJson(file, parsed));
    else [`${file}: ${verdictOf(parsed)}`, ...parsed.problems.map(problemLine)].forEach(print);
  }
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description(
      t`list every problem of each file, and say whether a phone accepts it and plays it as written`,
    )
    .argument('<file...>')
    .option('--json', t`print one line of JSON per file`)
    .action(check);
}
