import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { type Command, Option } from 'commander';
import { onSide, type Side } from '../../common/effect/effect';
import { UniqueNames } from '../../common/file-name';
import { exportEffect } from '../../common/formats/export-effect';
import { presetText } from '../../common/formats/preset/write-preset';
import { type Target, targetOfFileName, TARGETS, withoutExtension } from '../../common/formats/targets';
import { t } from '../../common/language/translate';
import { type AnalysisSettings, CUT_RANGE_HZ, DEFAULT_ANALYSIS } from '../../common/sound/sound';
import { messageOf, UserError } from '../../common/text';
import { linkFrom } from '../files/media-paths';
import { writeAtomically } from '../files/write-file';
import { soundAt } from '../sound/container';
import { loadEffect } from './load-effect';
import { sidesOption, targetOption, wholeNumber } from './options';
import { ExitStatus, lossLines, print, printJson, tell } from './print';
import { expandWildcards } from './wildcards';

interface ConvertFlags extends Omit<AnalysisSettings, 'isStereo'> {
  stereo?: boolean;
  to?: Target;
  outDir?: string;
  sides?: Side;
  force?: boolean;
  json?: boolean;
}

const cutOption = (flag: string, help: string): Option =>
  new Option(`${flag} <Hz>`, help).argParser(wholeNumber(CUT_RANGE_HZ.lowest, CUT_RANGE_HZ.highest));

const stemOf = (path: string): string =>
  existsSync(path) ? withoutExtension(basename(path)) : basename(path);

async function convertOne(input: string, output: string, format: Target, flags: ConvertFlags): Promise<void> {
  if (!flags.force && existsSync(output))
    throw new UserError(t`${output} already exists. Add --force to overwrite it.`);
  const { sensitivity, detail, strength, lowCutHz, highCutHz, stereo: isStereo = false } = flags;
  const analysis = { sensitivity, detail, strength, lowCutHz, highCutHz, isStereo };
  const { effect } = await loadEffect(input, analysis);
  const sided = flags.sides ? onSide(effect, flags.sides) : effect;
  const name = stemOf(input);
  const { loss, ...exported } = exportEffect(sided, format, name);
  const media =
    format === 'preset' &&
    soundAt(input) &&
    linkFrom(resolve(output), { path: resolve(input), offsetMs: 0, analysis });
  const bytes = media ? Buffer.from(presetText(sided, { name, media })) : exported.bytes;
  writeAtomically(output, bytes);
  if (flags.json) printJson({ input, output, format, bytes: bytes.length, ...loss });
  else [t`Wrote ${output} (${TARGETS[format].label})`, ...lossLines(loss)].forEach(print);
}

/** The same for every name of one file, whatever its case and links. Undefined if there is none. */
function identityOf(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev}/${ino}`;
}

/** An output may replace its own input, but never another. */
function outputsOf(inputs: string[], folder: string, extension: string): string[] {
  const names = new UniqueNames();
  const taken = new Set(inputs.map(identityOf).filter(Boolean));
  return inputs.map((input) => {
    let output = join(folder, `${stemOf(input)}.${extension}`);
    if (existsSync(input) && identityOf(output) === identityOf(input)) return output;
    do output = join(folder, names.claim(stemOf(input), extension));
    while (taken.has(identityOf(output)));
    return output;
  });
}

async function convertMany(inputs: string[], folder: string, flags: ConvertFlags): Promise<void> {
  const format = flags.to ?? 'ohos';
  const outputs = outputsOf(inputs, folder, TARGETS[format].extensions[0]);
  let failures = 0;
  for (const [index, input] of inputs.entries()) {
    tell(`[${index + 1}/${inputs.length}] ${input}`);

    try {
      await convertOne(input, outputs[index], format, flags);
    } catch (error) {
      failures++;
      tell(messageOf(error));
      if (flags.json) printJson({ input, error: messageOf(error) });
    }
  }
  tell(t`Converted ${inputs.length - failures} of ${inputs.length}.`);
  if (failures > 0) process.exitCode = ExitStatus.badInput;
}

function convert(paths: string[], flags: ConvertFlags, command: Command): Promise<void> {
  // V8 lets the heap grow fourfold between collections, which costs a large file 150 MB. Electron may have frozen its flags.
  if (!process.versions.electron) setFlagsFromString('--heap-growing-percent=50');
  if (flags.outDir !== undefined) return convertMany(expandWildcards(paths), flags.outDir, flags);
  const inputs = expandWildcards(paths.slice(0, -1));
  if (inputs.length !== 1) command.error(t`error: give IN and OUT, or any number of inputs with --out-dir.`);
  const [input] = inputs;
  const output = paths[1];
  const format = flags.to ?? targetOfFileName(output);
  if (!format)
    command.error(t`error: the ending of ${output} names no format that can be written. Add --to.`);
  return convertOne(input, output, format, flags);
}

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description(t`write files, sounds or presets in another format, and report what was lost`)
    .usage('[options] IN OUT\n       haptic-lab convert [options] IN... --out-dir <folder>')
    .argument('<path...>')
    .addOption(targetOption(t`the format (default: by OUT's ending, and ohos with --out-dir)`))
    .option('--out-dir <folder>', t`write every input into this folder`)
    .addOption(sidesOption())
    .option(
      '--sensitivity <0-100>',
      t`for a sound: how faint an onset becomes a transient`,
      wholeNumber(0, 100),
      DEFAULT_ANALYSIS.sensitivity,
    )
    .option(
      '--detail <0-100>',
      t`for a sound: how closely the curves follow it`,
      wholeNumber(0, 100),
      DEFAULT_ANALYSIS.detail,
    )
    .option(
      '--strength <10-200>',
      t`for a sound: the strength in percent`,
      wholeNumber(10, 200),
      DEFAULT_ANALYSIS.strength,
    )
    .addOption(cutOption('--low-cut-hz', t`for a sound: leave out what lies below this`))
    .addOption(cutOption('--high-cut-hz', t`for a sound: leave out what lies above this`))
    .option('--stereo', t`for a sound: drive left and right from its channels`)
    .option('--force', t`overwrite files that exist`)
    .option('--json', t`print one line of JSON per file`)
    .action(convert);
}
