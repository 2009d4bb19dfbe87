import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import type { Command } from 'commander';
import { UserError } from '../../common/text';
import { BusinessError } from '../engine/api/errors';
import { createVibrator } from '../engine/api/vibrator';
import { requestsVibrate } from '../script/module-permission';
import { phoneModules } from '../script/phone-modules';
import { createResourceManager } from '../script/raw-files';
import { runScript } from '../script/run-script';
import { oncePerMessage, startScriptService } from '../script/script-service';
import { SettingsFile } from '../settings/settings-file';
import { deviceOption, useDevices } from './cli-engine';
import { ExitStatus, tell } from './output';

interface RunFlags {
  device?: string[];
  rawfile?: string;
  module?: string;
}

function describe(error: unknown): string {
  if (error instanceof BusinessError) return `${error.code} ${error.message} Cause: ${error.detail}`;
  return error instanceof Error
    ? error.message
    : `The script threw ${inspect(error, { breakLength: Infinity })}.`;
}

/** The script's own line, in place of a stack trace. */
function placeOf(error: unknown): string {
  const ownFolder = new URL('.', import.meta.url).href;
  const frames = error instanceof Error ? [...(error.stack ?? '').matchAll(/(file:[^\s]+?):(\d+):\d+/g)] : [];
  const frame = frames.find(([, url]) => !url.startsWith(ownFolder));
  return frame ? `${fileURLToPath(frame[1])}, line ${frame[2]}: ` : '';
}

function abort(error: unknown): never {
  tell(placeOf(error) + describe(error));
  process.exit(ExitStatus.badInput);
}

async function run(script: string, flags: RunFlags): Promise<void> {
  const path = resolve(script);
  const rawFolder = resolve(flags.rawfile ?? dirname(path));
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new UserError(`There is no script named ${script}. Check the name.`);
  if (!statSync(rawFolder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`There is no folder named ${rawFolder}. Check --rawfile.`);
  }
  const settings = new SettingsFile();
  const service = startScriptService(settings, flags.module === undefined || requestsVibrate(flags.module));
  useDevices(service.parts.engine, settings, flags.device);

  const warn = oncePerMessage((message) => tell(`haptic-lab: ${message}`));
  // Phone code logs only the code and the message, so the cause is told beside them.
  const onRefusal = (error: unknown): void => warn(describe(error));
  const vibrator = createVibrator({ getService: () => service, warn, onRefusal });
  process.on('uncaughtException', abort);
  await runScript(path, phoneModules(vibrator), createResourceManager(rawFolder, onRefusal)).catch(abort);
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description('run .ts, .ets or .js code written for the phone')
    .argument('<script>')
    .addOption(deviceOption())
    .option('--rawfile <folder>', "the app's raw files (default: the script's folder)")
    .option(
      '--module <module.json5>',
      'take the VIBRATE permission from its requestPermissions (default: granted)',
    )
    .action(run);
}
