#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { t } from '../../common/language/translate';
import { messageOf } from '../../common/text';
import { version } from '../../package.json';
import { codeOf } from '../files/file-errors';
import { chooseLanguage, terminalLanguageTags } from '../settings/choose-language';
import { SettingsFile } from '../settings/settings-file';
import { useLanguage } from '../threads/thread-language';
import { addCheck } from './check';
import { addConvert } from './convert';
import { addDevices } from './devices';
import { addDoctor } from './doctor';
import { addLibrary } from './library';
import { addMeasure } from './measure';
import { addPlay } from './play';
import { ExitStatus, tell } from './print';
import { addRun } from './run';
import { translateUsage } from './usage-words';

// What a program reads is the same in every language.
const isForAProgram = process.argv.includes('--json');
await useLanguage(
  isForAProgram ? 'en' : chooseLanguage(new SettingsFile().current.language, terminalLanguageTags),
);

function createProgram(): Command {
  const program = translateUsage(new Command('haptic-lab'))
    .description(t`Feel, check and convert haptic effects, on the gamepad that you already own.`)
    .version(version, undefined, t`output the version number`)
    .showHelpAfterError(t`Add --help to see the usage.`)
    .exitOverride();
  for (const add of [addDevices, addPlay, addCheck, addConvert, addRun, addLibrary, addMeasure, addDoctor])
    add(program);
  return program;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error) =>
  process.exit(codeOf(error) === 'EPIPE' ? undefined : ExitStatus.badInput),
);

createProgram()
  .parseAsync(process.argv.slice(2), { from: 'user' })
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? ExitStatus.done : ExitStatus.badUsage;
    } else {
      tell(messageOf(error));
      process.exitCode = ExitStatus.badInput;
    }
  });
