import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { type Device, shownName, TRANSPORT_NAMES } from '../../common/device';
import { effectLengthMs, onSide, type Side } from '../../common/effect/effect';
import { playedAs } from '../../common/formats/play-as';
import { PLAY_AS, type PlayAs } from '../../common/formats/play-as-names';
import { type Target, TARGET_NAMES } from '../../common/formats/targets';
import { t } from '../../common/language/translate';
import { MAX_COUNT, Passes, type Program } from '../../common/playback/program';
import { describeFigures, type RunFigures } from '../../common/playback/progress';
import { newQueue } from '../../common/queue';
import { formatDuration, messageOf, UserError } from '../../common/text';
import { type Engine, gripsOf, type RunObserver } from '../engine/engine';
import { startEngine } from '../engine/start-engine';
import { FileWatcher } from '../files/watch-file';
import { SettingsFile } from '../settings/settings-file';
import { deviceOption, noteFailures, phonesOption, useDevices } from './cli-engine';
import { drawEffect, drawPlayhead } from './draw';
import { loadEffect } from './load-effect';
import { sidesOption, wholeNumber } from './options';
import { print, printJson, tell } from './print';

interface PlayFlags {
  device?: string[];
  phones?: boolean;
  intensity: number;
  count: number;
  sides?: Side;
  correction?: 'on' | 'off';
  as: PlayAs | Target;
  watch?: boolean;
  json?: boolean;
}

async function programOf(source: string, flags: PlayFlags): Promise<Program> {
  const { effect, ohosFile } = await loadEffect(source);
  const sided = flags.sides ? onSide(effect, flags.sides) : effect;
  return {
    effect: playedAs(sided, flags.as, ohosFile),
    strength: flags.intensity,
    count: flags.count,
  };
}

/** Rejects if every device failed. Otherwise the failures are those of the devices that dropped out. */
function playToEnd(
  engine: Engine,
  program: Program,
  devices: Device[],
  { correction }: PlayFlags,
  onProgress?: RunObserver['onProgress'],
): Promise<{ figures: RunFigures; failures: string[] }> {
  const takeFailures = noteFailures(engine, devices);
  return new Promise((resolve, reject) => {
    engine.play(
      program,
      devices.flatMap(gripsOf),
      {
        onProgress,
        onEnd({ failure }) {
          if (failure) reject(new UserError(failure));
        },
        onFigures: (figures) => resolve({ figures, failures: takeFailures() }),
      },
      { tuning: correction && { isCorrected: correction === 'on' } },
    );
  });
}

function requireNoFailures(failures: string[]): void {
  if (failures.length > 0) throw new UserError(failures.join('\n'));
}

async function playOnce(engine: Engine, source: string, program: Program, flags: PlayFlags): Promise<void> {
  const { intensity, count, json } = flags;
  const devices = engine.devices.chosen;
  const lengthMs = effectLengthMs(program.effect);
  const { durationMs } = new Passes(lengthMs, program);
  if (json) {
    const { deviceId, name: deviceName, transport } = devices[0];
    const { figures, failures } = await playToEnd(engine, program, devices, flags);
    printJson({
      source,
      deviceId,
      deviceName,
      transport,
      events: program.effect.events.length,
      intensity,
      count,
      durationMs,
      ...figures,
    });
    return requireNoFailures(failures);
  }
  const names = devices.map((device) => `${shownName(device)} (${TRANSPORT_NAMES[device.transport].text})`);
  print(t`Playing ${source} on ${names.join(t` and `)}, ${formatDuration(durationMs)}`);
  drawEffect(program.effect);
  const isLive = process.stdout.isTTY && lengthMs > 0;
  const onProgress: RunObserver['onProgress'] = ({ positionMs }) => drawPlayhead(positionMs / lengthMs);
  const { figures, failures } = await playToEnd(
    engine,
    program,
    devices,
    flags,
    isLive ? onProgress : undefined,
  ).finally(() => {
    if (isLive) drawPlayhead();
  });
  print(describeFigures(figures));
  requireNoFailures(failures);
}

/** A bad save is reported and waited out. A good one cuts short what is still playing. */
function playOnEachSave(engine: Engine, source: string, flags: PlayFlags): void {
  const inTurn = newQueue();
  const replay = (): void => {
    engine.stopAll();
    const playing = inTurn(async () => playOnce(engine, source, await programOf(source, flags), flags));
    playing.catch((error: unknown) => tell(messageOf(error)));
  };
  new FileWatcher(source, replay);
  tell(t`Watching ${source}. Press Ctrl+C to stop.`);
  replay();
}

async function play(source: string, flags: PlayFlags): Promise<void> {
  if (flags.watch && !existsSync(source))
    throw new UserError(t`There is no file named ${source} to watch. Check the name.`);
  const program = flags.watch ? undefined : await programOf(source, flags);
  const settings = new SettingsFile();
  const engine = startEngine(settings, { findsPhones: flags.phones });
  useDevices(engine, settings, flags.device);
  const isUnfelt = flags.phones && !flags.device && engine.devices.local.transport === 'virtual';
  if (program && isUnfelt) throw new UserError(t`Nothing was played, since no phone can be used.`);
  if (program) await playOnce(engine, source, program, flags);
  else playOnEachSave(engine, source, flags);
}

export function addPlay(program: Command): void {
  program
    .command('play')
    .description(t`play a file or a preset to its end, and draw it`)
    .argument('<file or preset>', t`a haptic file, a sound, or a preset id such as haptic.notice.success`)
    .addOption(deviceOption(t`; repeat it to play on several`))
    .addOption(phonesOption())
    .option('--intensity <1-100>', t`scale the strength`, wholeNumber(1, 100), 100)
    .option('--count <n>', t`how many times to play it`, wholeNumber(1, MAX_COUNT), 1)
    .addOption(sidesOption())
    .addOption(
      new Option('--as <target>', t`play it as a phone would, or as an export to that format plays`)
        .choices([...new Set([...Object.keys(PLAY_AS), ...TARGET_NAMES])])
        .default('designed'),
    )
    .addOption(
      new Option('--without-hd', t`the same as --as ohos-without-hd`).implies({ as: 'ohos-without-hd' }),
    )
    .addOption(
      new Option(
        '--correction <switch>',
        t`correct for the pad's motors, with mild defaults if it is not measured (default: as the window has it)`,
      ).choices(['on', 'off']),
    )
    .option('--watch', t`play it again whenever the file changes`)
    .option('--json', t`print a summary in place of the drawing`)
    .action(play);
}
