import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { t } from '../../common/language/translate';
import { UserError } from '../../common/text';
import { createVibrator } from '../engine/api/vibrator';
import { describeRefusal } from '../engine/faults';
import { ArkRuntime } from '../script/ark-runtime';
import { CallTrace } from '../script/call-trace';
import { requestsVibrate } from '../script/module-permission';
import { runPage } from '../script/run-page';
import { runScript } from '../script/run-script';
import { describeError, placeOf } from '../script/script-errors';
import { oncePerMessage, startScriptService } from '../script/script-service';
import { AbsentError } from '../script/stand-ins/absent';
import { createRawFileCalls } from '../script/stand-ins/raw-files';
import { Resources, resourcesFolderOf } from '../script/stand-ins/resources';
import { createStandIns } from '../script/stand-ins/stand-ins';
import { createSystemVibrator } from '../script/stand-ins/system-vibrator';
import { SettingsFile } from '../settings/settings-file';
import { deviceOption, phonesOption, useDevices } from './cli-engine';
import { collect, wholeNumber } from './options';
import { ExitStatus, print, tell } from './print';

interface RunFlags {
  device?: string[];
  phones?: boolean;
  rawfile?: string;
  module?: string;
  tap?: string[];
  tapGap: number;
  trace?: boolean;
}

/** Enough to reach the script's own line from within our stand-ins. */
const STACK_FRAMES = 40;

function abort(error: unknown): never {
  tell(placeOf(error) + describeError(error));
  process.exit(ExitStatus.badInput);
}

function rawFoldersOf(path: string, given?: string): string[] {
  if (given !== undefined && !statSync(given, { throwIfNoEntry: false })?.isDirectory())
    throw new UserError(t`There is no folder named ${resolve(given)}. Check --rawfile.`);
  if (given !== undefined) return [resolve(given)];
  const resourcesFolder = resourcesFolderOf(path);
  const appsOwn = resourcesFolder && join(resourcesFolder, 'rawfile');
  return [dirname(path), ...(appsOwn && existsSync(appsOwn) ? [appsOwn] : [])];
}

async function run(script: string, flags: RunFlags): Promise<void> {
  const path = resolve(script);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new UserError(t`There is no script named ${script}. Check the name.`);
  const rawFolders = rawFoldersOf(path, flags.rawfile);
  const settings = new SettingsFile();
  const trace = flags.trace ? new CallTrace(print) : undefined;
  const hasPermission = flags.module === undefined || requestsVibrate(flags.module);
  const service = startScriptService(settings, {
    hasPermission,
    findsPhones: flags.phones,
    note: trace?.note,
  });
  useDevices(service.parts.engine, settings, flags.device);

  const warn = oncePerMessage((message) => tell(`haptic-lab: ${message}`));
  service.parts.engine.on('devices', (devices) =>
    devices
      .filter(({ refusal }) => refusal)
      .map(describeRefusal)
      .forEach(warn),
  );
  const failures = new WeakSet<object>();
  function onFailure(error: unknown): void {
    failures.add(error as Error);
    // App code logs only the code and the message, so the cause is told beside them.
    if (trace) trace.onFailure(error);
    else warn(describeError(error));
  }
  const vibrator = createVibrator({ getService: () => service, warn, onFailure, onResult: trace?.onResult });
  const systemVibrator = createSystemVibrator(vibrator);
  const resources = new Resources(resourcesFolderOf(path));
  const standIns = createStandIns({
    vibrator: trace?.traced(vibrator) ?? vibrator,
    systemVibrator: trace?.traced(systemVibrator, 'Vibrator.') ?? systemVibrator,
    rawFileCalls: createRawFileCalls(rawFolders, (error) => warn(describeError(error))),
    resources,
    hasPermission,
  });
  const onAbsent = (error: AbsentError): void =>
    warn(t`${placeOf(error)}${error.message} The rest of the page goes on.`);
  const runtime = new ArkRuntime(standIns, warn, onAbsent);
  const onUncaught = (error: unknown): void =>
    error instanceof AbsentError && error.isExcused ? onAbsent(error) : abort(error);

  Error.stackTraceLimit = STACK_FRAMES;
  process.on('uncaughtException', onUncaught);
  process.on('unhandledRejection', (error) => {
    if (!failures.has(error as Error)) return onUncaught(error);
    warn(t`${placeOf(error)}Nothing catches this call's refusal. As on a phone, the script goes on.`);
  });
  // Node names a module by its real path.
  const scriptUrl = pathToFileURL(realpathSync(path)).href;
  await runScript(scriptUrl, standIns, runtime).catch(abort);
  await runPage(runtime, {
    scriptUrl,
    taps: flags.tap ?? [],
    tapGapMs: flags.tapGap,
    resources,
    print,
  }).catch(abort);
}

export function addRun(program: Command): void {
  program
    .command('run')
    .description(t`run .ts, .ets or .js code written for the phone`)
    .argument('<script>')
    .addOption(deviceOption())
    .addOption(phonesOption())
    .option(
      '--rawfile <folder>',
      t`the app's raw files (default: the script's folder, and the app's resources/rawfile)`,
    )
    .option(
      '--module <module.json5>',
      t`take the VIBRATE permission from its requestPermissions (default: granted)`,
    )
    .option(
      '--tap <label>',
      t`tap what has this label on the page; repeat it to tap several in turn`,
      collect,
    )
    .option('--tap-gap <ms>', t`the time between two taps`, wholeNumber(0, 3_600_000), 500)
    .option('--trace', t`print each vibrator call with its time and its outcome`)
    .action(run);
}
