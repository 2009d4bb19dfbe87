import type { Command } from 'commander';
import { FORMAT_NAMES, isDeviceFormat, type Reading } from '../../common/formats/reading';
import { formatDuration, plural } from '../../common/text';
import { readFileAt } from '../files/read-file';
import { ExitStatus, print, printJson, problemLine } from './output';
import { expandWildcards } from './wildcards';

function toJson(file: string, { format, effect, deviceValid, figures, problems }: Reading): object {
  const counts = figures ?? { events: null, transients: null, endMs: null };
  return { file, format, readable: effect !== undefined, deviceValid, ...counts, problems };
}

function verdictOf({ format, figures, deviceValid }: Reading): string {
  if (!figures) return 'cannot be read';
  const facts = `${FORMAT_NAMES[format]}, ${plural(figures.events, 'event')}, ${formatDuration(figures.endMs)}`;
  if (!isDeviceFormat(format)) return `${facts}; convert it for a phone`;
  return `${facts}; a phone ${deviceValid ? 'accepts' : 'refuses'} it`;
}

function check(files: string[], { json }: { json?: boolean }): void {
  for (const file of expandWildcards(files)) {
    const reading = readFileAt(file);
    if (!reading.effect || (isDeviceFormat(reading.format) && !reading.deviceValid))
      process.exitCode = ExitStatus.badInput;
    if (json) printJson(toJson(file, reading));
    else [`${file}: ${verdictOf(reading)}`, ...reading.problems.map(problemLine)].forEach(print);
  }
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('list every problem of each file, and say whether a phone accepts it')
    .argument('<file...>')
    .option('--json', 'print one line of JSON per file')
    .action(check);
}
