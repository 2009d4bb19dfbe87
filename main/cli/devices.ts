import type { Command } from 'commander';
import { describeAndroid, type Device, TRANSPORT_NAMES } from '../../common/device';
import { startEngine } from '../engine/start-engine';
import { SettingsFile } from '../settings/settings-file';
import { phonesOption, tellFaults, WINDOW_ONLY_PADS } from './cli-engine';
import { printJson, printTable, tell } from './output';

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

function toRow({ deviceId, name, transport, profile, isLocal, fault, phone }: Device): string[] {
  const vibrators = profile.motors.map((motor, index) => `${index + 1} ${motor.name}`).join(', ');
  return [
    String(deviceId),
    name,
    phone ? `${TRANSPORT_NAMES[transport]}, ${describeAndroid(phone.apiLevel)}` : TRANSPORT_NAMES[transport],
    vibrators,
    fault ? 'unusable' : isLocal ? 'default' : '',
  ];
}

export function addDevices(program: Command): void {
  program
    .command('devices')
    .description('list the devices, without opening any')
    .addOption(phonesOption())
    .option('--json', 'print an array of devices')
    .action(({ json, phones }: { json?: boolean; phones?: boolean }) => {
      const engine = startEngine(new SettingsFile(), { findsPhones: phones });
      engine.catchUp();
      const devices = engine.devices.all;
      tellFaults(engine);
      if (json) return printJson(devices.map(toJson));
      printTable([['Id', 'Name', 'Transport', 'Vibrators', ''], ...devices.map(toRow)]);
      for (const note of WINDOW_ONLY_PADS) tell(`\n${note}`);
    });
}
