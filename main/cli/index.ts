#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { messageOf } from '../../common/text';
import { version } from '../../package.json';
import { codeOf } from '../files/file-errors';
import { addCheck } from './check';
import { addConvert } from './convert';
import { addDevices } from './devices';
import { addDoctor } from './doctor';
import { addLibrary } from './library';
import { addMeasure } from './measure';
import { ExitStatus, tell } from './output';
import { addPlay } from './play';
import { addRun } from './run';

const program = new Command('haptic-lab')
  .description('Feel, check and convert haptic effects, on the gamepad that you already own.')
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();

for (const add of [addDevices, addPlay, addCheck, addConvert, addRun, addLibrary, addMeasure, addDoctor])
  add(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error) =>
  process.exit(codeOf(error) === 'EPIPE' ? undefined : ExitStatus.badInput),
);

program.parseAsync(process.argv.slice(2), { from: 'user' }).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitStatus.done : ExitStatus.badUsage;
  } else {
    tell(messageOf(error));
    process.exitCode = ExitStatus.badInput;
  }
});
