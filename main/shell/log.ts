import { join } from 'node:path';
import { shell } from 'electron';
import type { NodeLogger } from 'electron-log';
import type { Engine } from '../engine/engine';
import { homeFolder } from '../settings/home';
import { versionLines } from './about';

type Writer = (what: unknown) => void;

let loading: Promise<NodeLogger> | undefined;

/** The file is rotated at 1 MB. It never leaves the machine. */
async function loadLogger(): Promise<NodeLogger> {
  // Its Electron entry would open an IPC channel beside the gateway.
  const { default: logger } = await import('electron-log/node');
  logger.transports.console.level = false;
  // It would search the working folder for a package.json, and write nothing if there is none.
  logger.transports.file.setAppName('haptic-lab');
  logger.transports.file.resolvePathFn = () => join(homeFolder(), 'logs', 'haptic-lab.log');
  logger.info(versionLines().join(', '));
  return logger;
}

/** It is loaded for the first line, so that it does not hold up the window. */
function logger(): Promise<NodeLogger> {
  loading ??= loadLogger();
  return loading;
}

const writerOf =
  (level: 'info' | 'warn' | 'error'): Writer =>
  (what) =>
    void logger().then((loaded) => loaded[level](what));

export const log = { info: writerOf('info'), warn: writerOf('warn'), error: writerOf('error') };

export function logDevices(engine: Engine): void {
  let logged = '';
  function note(): void {
    const line = engine.devices.all
      .map(({ name, transport, fault }) => `${name} (${fault ?? transport})`)
      .join(', ');
    if (line !== logged) log.info(`Devices: ${line}`);
    logged = line;
  }
  engine.on('devices', note);
  note();
}

export async function openLog(): Promise<void> {
  const { transports } = await logger();
  const { path } = transports.file.getFile();
  // It answers with a message if no program takes the file.
  const failure = await shell.openPath(path);
  if (failure) shell.showItemInFolder(path);
}
