import type { Command } from 'commander';
import { type Device, TRANSPORT_NAMES } from '../../common/device';
import { effectLengthMs, onSide, type Side } from '../../common/effect/effect';
import { withoutHd } from '../../common/effect/without-hd';
import { MAX_COUNT, Passes, type Program } from '../../common/playback/program';
import { describeFigures, type RunFigures } from '../../common/playback/progress';
import { formatDuration, UserError } from '../../common/text';
import { type Engine, gripsOf, type RunObserver } from '../engine/engine';
import { startEngine } from '../engine/start-engine';
import { SettingsFile } from '../settings/settings-file';
import { deviceOption, useDevices } from './cli-engine';
import { drawEffect, drawPlayhead } from './draw';
import { loadEffect } from './load-effect';
import { sidesOption, wholeNumber } from './options';
import { print, printJson } from './output';

interface PlayFlags {
  device?: string[];
  intensity: number;
  count: number;
  sides?: Side;
  withoutHd?: boolean;
  json?: boolean;
}

function playToEnd(
  engine: Engine,
  program: Program,
  devices: Device[],
  onProgress: RunObserver['onProgress'],
): Promise<RunFigures> {
  return new Promise((resolve, reject) => {
    engine.play(program, devices.flatMap(gripsOf), {
      onProgress,
      onEnd: ({ failure }) => failure && reject(new UserError(failure)),
      onFigures: resolve,
    });
  });
}

async function play(source: string, flags: PlayFlags): Promise<void> {
  const loaded = loadEffect(source);
  const sided = flags.sides ? onSide(loaded, flags.sides) : loaded;
  const effect = flags.withoutHd ? withoutHd(sided) : sided;
  const settings = new SettingsFile();
  const engine = startEngine(settings);
  const devices = useDevices(engine, settings, flags.device);
  const { deviceId, name, transport } = devices[0];
  const { intensity, count } = flags;
  const program = { effect, strength: intensity, count };
  const lengthMs = effectLengthMs(effect);
  const { durationMs } = new Passes(lengthMs, program);
  if (flags.json) {
    const figures = await playToEnd(engine, program, devices, undefined);
    const events = effect.events.length;
    return printJson({
      source,
      deviceId,
      deviceName: name,
      transport,
      events,
      intensity,
      count,
      durationMs,
      ...figures,
    });
  }
  const names = devices.map((device) => `${device.name} (${TRANSPORT_NAMES[device.transport]})`);
  print(`Playing ${source} on ${names.join(' and ')}, ${formatDuration(durationMs)}`);
  drawEffect(effect);
  const isLive = process.stdout.isTTY && lengthMs > 0;
  const onProgress: RunObserver['onProgress'] = ({ positionMs }) => drawPlayhead(positionMs / lengthMs);
  const figures = await playToEnd(engine, program, devices, isLive ? onProgress : undefined).finally(
    () => isLive && drawPlayhead(),
  );
  print(describeFigures(figures));
}

export function addPlay(program: Command): void {
  program
    .command('play')
    .description('play a file or a preset to its end, and draw it')
    .argument('<file or preset>', 'a haptic file, or a preset id such as haptic.notice.success')
    .addOption(deviceOption('; repeat it to play on several'))
    .option('--intensity <1-100>', 'scale the strength', wholeNumber(1, 100), 100)
    .option('--count <n>', 'how many times to play it', wholeNumber(1, MAX_COUNT), 1)
    .addOption(sidesOption())
    .option('--without-hd', 'play it as a phone without HD haptics would')
    .option('--json', 'print a summary in place of the drawing')
    .action(play);
}
