import { type Command, Option } from 'commander';
import { type Device, isCorrecting } from '../../common/device';
import { t, translate } from '../../common/language/translate';
import {
  describeMotor,
  MEASURING_GUIDE,
  type MeasuringProgress,
  mergedMeasurement,
} from '../../common/measurement';
import { UserError } from '../../common/text';
import type { Engine } from '../engine/engine';
import { startEngine } from '../engine/start-engine';
import { measurePad } from '../measuring/measure-pad';
import { SettingsFile } from '../settings/settings-file';
import { useDevices } from './cli-engine';
import { ExitStatus, print, printJson, showProgress, tell } from './print';

function padToMeasure({ devices }: Engine, isNamed: boolean): Device {
  if (isNamed) return devices.local;
  const pads = devices.all.filter(({ route, fault }) => route && !fault);
  const pad = pads.find(({ sensor }) => sensor) ?? pads.at(0);
  if (!pad) throw new UserError(t`There is no pad to measure. Connect a PlayStation or a Switch pad.`);
  return pad;
}

function drawProgress({ share, motorName }: MeasuringProgress): void {
  showProgress(
    motorName ? `${Math.round(100 * share)} %  ${translate(motorName)}` : t`Waiting for the pad to lie still`,
  );
}

async function measure(flags: { device?: string; json?: boolean }): Promise<void> {
  const settings = new SettingsFile();
  const engine = startEngine(settings);
  useDevices(engine, settings, flags.device === undefined ? [] : [flags.device]);
  const pad = padToMeasure(engine, flags.device !== undefined);
  if (pad.sensor) tell(t`Measuring ${pad.name}. ${MEASURING_GUIDE} Ctrl+C cancels.`);
  const measurement = await measurePad(engine, pad, { onProgress: drawProgress }).finally(() =>
    showProgress(''),
  );

  if (measurement.motors.some(({ moved }) => !moved)) process.exitCode = ExitStatus.badInput;
  if (flags.json) printJson({ deviceId: pad.deviceId, deviceName: pad.name, ...measurement });
  else for (const motor of measurement.motors) print(`${translate(motor.name)}: ${describeMotor(motor)}`);
  if (!pad.sensor) return;
  const before = engine.tuningOf(pad.deviceId);
  const tuning = { ...before, measurement: mergedMeasurement(before.measurement, measurement) };
  settings.update({ tunings: { ...settings.current.tunings, [pad.tuningKey]: tuning } });
  if (!flags.json && isCorrecting(tuning) && measurement.motors.some(({ moved }) => moved))
    print(t`Playback on this pad is now corrected. To compare, play with --correction off.`);
}

export function addMeasure(program: Command): void {
  program
    .command('measure')
    .description(t`measure a pad's motors with its accelerometer, and correct playback for them`)
    .addOption(
      new Option(
        '--device <id or name>',
        t`a device id or part of its name (default: the first pad with an accelerometer)`,
      ),
    )
    .option('--json', t`print the measurement as JSON`)
    .action(measure);
}
