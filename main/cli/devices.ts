import type { Command } from 'commander';
import { describeAndroid, type Device, shownName, TRANSPORT_NAMES } from '../../common/device';
import { t, translate } from '../../common/language/translate';
import { startEngine } from '../engine/start-engine';
import { SettingsFile } from '../settings/settings-file';
import { phonesOption, tellFaults, WINDOW_ONLY_PADS } from './cli-engine';
import { printJson, printTable, tell } from './print';

function toJson({ deviceId, name, transport, route, profile, isLocal, fault, phone }: Device): object {
  const vibrators = profile.motors.map((motor, index) => ({ vibratorId: index + 1, ...motor }));
  return {
    deviceId,
    name,
    transport,
    vibrators,
    isLocal,
    gapMs: profile.gapMs,
    fault: fault ?? null,
    route: route ?? null,
    phone: phone ?? null,
  };
}

function toRow(device: Device): string[] {
  const { deviceId, transport, profile, isLocal, fault, phone } = device;
  const vibrators = profile.motors.map((motor, index) => `${index + 1} ${translate(motor.name)}`).join(', ');
  return [
    String(deviceId),
    shownName(device),
    phone
      ? `${TRANSPORT_NAMES[transport].text}, ${describeAndroid(phone.apiLevel)}`
      : TRANSPORT_NAMES[transport].text,
    vibrators,
    fault ? t`unusable` : isLocal ? t`default` : '',
  ];
}

export function addDevices(program: Command): void {
  program
    .command('devices')
    .description(t`list the devices, without opening any`)
    .addOption(phonesOption())
    .option('--json', t`print an array of devices`)
    .action(({ json, phones }: { json?: boolean; phones?: boolean }) => {
      const engine = startEngine(new SettingsFile(), { findsPhones: phones });
      engine.catchUp();
      const devices = engine.devices.all;
      tellFaults(engine);
      if (json) return printJson(devices.map(toJson));
      printTable([[t`Id`, t`Name`, t`Transport`, t`Vibrators`, ''], ...devices.map(toRow)]);
      for (const note of WINDOW_ONLY_PADS) tell(`\n${note.text}`);
    });
}
