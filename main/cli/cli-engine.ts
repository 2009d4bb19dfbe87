import { Option } from 'commander';
import { type Device, shownName } from '../../common/device';
import { phrase, t } from '../../common/language/translate';
import { UserError } from '../../common/text';
import type { Engine } from '../engine/engine';
import { describeFault, describeRefusal, faultsOf } from '../engine/faults';
import type { NumberedDevices } from '../engine/numbered-devices';
import type { SettingsFile } from '../settings/settings-file';
import { collect } from './options';
import { tell } from './print';

/** What the command line cannot reach, where that is a common kind of pad. */
export const WINDOW_ONLY_PADS =
  process.platform === 'darwin'
    ? [phrase`On macOS, Xbox pads on a cable need the window: choose "Find other gamepads" there.`]
    : [];

/** Longer than the two stops of the slowest pad. */
const STOPPING_MS = 200;

export function deviceOption(more = ''): Option {
  const help = t`a device id or part of its name${more} (default: a phone with --phones, else the first pad, else the virtual device)`;
  return new Option('--device <id or name>', help).argParser(collect);
}

export const NO_PHONE = phrase`No phone was found. Connect one with USB debugging switched on, in its developer options.`;

export function phonesOption(): Option {
  return new Option('--phones', t`also use the Android phones that this computer's adb server knows`);
}

export const phonesOf = ({ devices }: Engine): Device[] =>
  devices.all.filter(({ transport }) => transport === 'adb');

export function tellFaults(engine: Engine): void {
  faultsOf(engine.devices).forEach(tell);
  const isSearching = engine.devices.phoneSearch.state === 'searching' && engine.devices.faults.length === 0;
  if (isSearching && phonesOf(engine).length === 0) tell(NO_PHONE.text);
}

/**
 * Playback on several devices goes on without one that fails, and that one may be well again by the end.
 * So each one's first failure is noted, until the function that this returns is called and gives them.
 */
export function noteFailures(engine: Engine, used: Device[]): () => string[] {
  const failures = new Map<number, string>();
  function note(): void {
    for (const { deviceId, name, fault: faultBefore } of used) {
      const device = engine.devices.get(deviceId);
      if (failures.has(deviceId)) continue;
      if (!device) failures.set(deviceId, t`${name} was disconnected. Reconnect it and play again.`);
      else if (device.fault && device.fault !== faultBefore) failures.set(deviceId, describeFault(device));
    }
  }
  engine.on('devices', note);
  return () => {
    engine.off('devices', note);
    for (const device of used.flatMap(({ deviceId }) => engine.devices.get(deviceId) ?? [])) {
      if (device.fault) failures.set(device.deviceId, describeFault(device));
      else if (device.refusal) failures.set(device.deviceId, describeRefusal(device));
    }
    return [...failures.values()];
  };
}

function findDevice({ all: devices, faults }: NumberedDevices, wanted: string): Device {
  const isMatch = (device: Device): boolean =>
    /^\d+$/.test(wanted)
      ? device.deviceId === Number(wanted)
      : [device.name, shownName(device)].some((name) => name.toLowerCase().includes(wanted.toLowerCase()));
  const matches = devices.filter(isMatch);
  const choices = (matches.length ? matches : devices)
    .map((device) => `${device.deviceId} (${shownName(device)})`)
    .join(', ');
  if (matches.length > 1)
    throw new UserError(t`Several devices match "${wanted}". Give one of these ids: ${choices}.`);
  if (matches.length === 0)
    throw new UserError(
      [
        t`No device matches "${wanted}". Give one of these ids: ${choices}.`,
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
  // Whoever asks for phones means to play on one.
  const firstPhone = phonesOf(engine)
    .filter(({ fault }) => !fault)
    .slice(0, 1);
  const chosen = wanted.length > 0 ? wanted.map((text) => findDevice(engine.devices, text)) : firstPhone;
  if (chosen.length > 0) engine.choose(chosen.map(({ deviceId }) => deviceId));
  for (const { notice } of engine.devices.chosen) if (notice && settings.isFirstTelling(notice)) tell(notice);
}
