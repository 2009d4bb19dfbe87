import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { type Command, Option } from 'commander';
import { onSide, type Side } from '../../common/effect/effect';
import { csvChunks } from '../../common/formats/csv';
import { UserError } from '../../common/text';
import { writeAtomically } from '../files/write-file';
import { loadEffect } from './load-effect';
import { sidesOption } from './options';
import { print, printJson } from './output';

interface ConvertFlags {
  to?: 'csv';
  sides?: Side;
  force?: boolean;
  json?: boolean;
}

async function convert(input: string, output: string, flags: ConvertFlags, command: Command): Promise<void> {
  const format = flags.to ?? extname(output).slice(1).toLowerCase();
  if (format !== 'csv')
    command.error(`error: the ending of ${output} names no format. End it in .csv, or add --to.`);
  if (!flags.force && existsSync(output))
    throw new UserError(`${output} already exists. Add --force to overwrite it.`);
  const effect = await loadEffect(input);
  await writeAtomically(output, [...csvChunks(flags.sides ? onSide(effect, flags.sides) : effect)].join(''));
  if (flags.json) printJson({ input, output, format });
  else print(`Wrote ${output}`);
}

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('write a file or a preset in another format')
    .argument('<in>')
    .argument('<out>')
    .addOption(new Option('--to <format>', "the format, where OUT's ending does not say").choices(['csv']))
    .addOption(sidesOption())
    .option('--force', 'overwrite OUT')
    .option('--json', 'print the report as JSON')
    .action(convert);
}
