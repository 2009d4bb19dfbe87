import { InvalidArgumentError, Option } from 'commander';
import type { Device } from '../../common/device';
import { SIDES } from '../../common/effect/effect';
import { UserError } from '../../common/text';
import type { Engine } from '../engine/engine';
import { tell } from './output';

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max) {
      throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    }
    return Number(text);
  };
}

export const deviceOption = (): Option =>
  new Option(
    '--device <id or name>',
    'a device id or part of its name (default: the first pad, else the virtual device)',
  );

export const sidesOption = (): Option =>
  new Option('--sides <side>', 'move every event to one side, or to both').choices(SIDES);

function findDevice(devices: Device[], wanted: string): Device {
  const byId = devices.filter(({ deviceId }) => String(deviceId) === wanted);
  const matches = /^\d+$/.test(wanted)
    ? byId
    : devices.filter(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()));
  if (matches.length === 1) return matches[0];
  const choices = (matches.length ? matches : devices)
    .map(({ deviceId, name }) => `${deviceId} (${name})`)
    .join(', ');
  throw new UserError(
    `${matches.length ? 'Several devices match' : 'No device matches'} "${wanted}". Give one of these ids: ${choices}.`,
  );
}

/** Makes the device that `--device` names the local one. */
export function chooseDevice(engine: Engine, wanted?: string): Device {
  engine.catchUp();
  const { devices } = engine;
  if (wanted === undefined) {
    for (const { name, fault } of devices.all) if (fault) tell(`${name} cannot be used. ${fault}`);
    return devices.local;
  }
  const { deviceId, name, fault } = findDevice(devices.all, wanted);
  if (fault) throw new UserError(`${name} cannot be used. ${fault}`);
  engine.chooseLocal(deviceId);
  return devices.local;
}
