import { Option } from 'commander';
import type { Device } from '../../common/device';
import { UserError } from '../../common/text';
import type { DeviceList } from '../engine/device-list';
import type { Engine } from '../engine/engine';
import { describeFault, faultsOf } from '../engine/faults';
import type { SettingsFile } from '../settings/settings-file';
import { collect } from './options';
import { tell } from './output';

/** What the command line cannot reach, where that is a common kind of pad. */
export const WINDOW_ONLY_PADS =
  process.platform === 'darwin'
    ? ['On macOS, Xbox pads on a cable need the window: choose "Find other gamepads" there.']
    : [];

/** Longer than the two stops of the slowest pad. */
const STOPPING_MS = 200;

export function deviceOption(more = ''): Option {
  const help = `a device id or part of its name${more} (default: the first pad, else the virtual device)`;
  return new Option('--device <id or name>', help).argParser(collect);
}

export function tellFaults(engine: Engine): void {
  faultsOf(engine.devices).forEach(tell);
}

/** Playback on several devices goes on without one that fails, which is told afterwards. */
export function requireStillWorking({ devices }: Engine, used: Device[]): void {
  const failures = used.flatMap(({ deviceId, name }) => {
    const device = devices.get(deviceId);
    if (!device) return `${name} was disconnected. Reconnect it and play again.`;
    return device.fault ? describeFault(device) : [];
  });
  if (failures.length > 0) throw new UserError(failures.join('\n'));
}

function findDevice({ all: devices, faults }: DeviceList, wanted: string): Device {
  const isMatch = ({ deviceId, name }: Device): boolean =>
    /^\d+$/.test(wanted) ? deviceId === Number(wanted) : name.toLowerCase().includes(wanted.toLowerCase());
  const matches = devices.filter(isMatch);
  const choices = (matches.length ? matches : devices)
    .map(({ deviceId, name }) => `${deviceId} (${name})`)
    .join(', ');
  if (matches.length > 1)
    throw new UserError(`Several devices match "${wanted}". Give one of these ids: ${choices}.`);
  if (matches.length === 0)
    throw new UserError(
      [
        `No device matches "${wanted}". Give one of these ids: ${choices}.`,
        ...faults,
        ...WINDOW_ONLY_PADS,
      ].join('\n'),
    );
  if (matches[0].fault) throw new UserError(describeFault(matches[0]));
  return matches[0];
}

/** Ctrl+Z freezes every thread, and most pads would rumble on. */
function stopBeforeSuspending(engine: Engine): void {
  if (process.platform === 'win32') return;
  process.on('SIGTSTP', () => {
    engine.stopAll();
    // The wait blocks, so that a script cannot start another vibration in it.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, STOPPING_MS);
    process.kill(process.pid, 'SIGSTOP');
  });
}

/** Chooses the devices that `--device` names, the first as the local one, and readies the process to play. */
export function useDevices(engine: Engine, settings: SettingsFile, wanted: string[] = []): void {
  engine.catchUp();
  stopBeforeSuspending(engine);
  if (wanted.length === 0) tellFaults(engine);
  else engine.choose(wanted.map((text) => findDevice(engine.devices, text).deviceId));
  for (const { notice } of engine.devices.chosen) if (notice && settings.isFirstTelling(notice)) tell(notice);
}
