import { join } from 'node:path';
import { shell } from 'electron';
// Its Electron entry would open an IPC channel beside the gateway.
import log from 'electron-log/node';
import type { Engine } from '../engine/engine';
import { versionLines } from './about';

export { log };

/** The file is rotated at 1 MB. It never leaves the machine. */
export function startLog(home: string, engine: Engine): void {
  log.transports.console.level = false;
  log.transports.file.resolvePathFn = () => join(home, 'logs', 'haptic-lab.log');
  log.info(versionLines().join(', '));
  let logged = '';
  engine.on('devices', (devices) => {
    const line = devices.map(({ name, transport, fault }) => `${name} (${fault ?? transport})`).join(', ');
    if (line !== logged) log.info(`Devices: ${line}`);
    logged = line;
  });
}

export async function openLog(): Promise<void> {
  const { path } = log.transports.file.getFile();
  // It answers with a message if no program takes the file.
  const failure = await shell.openPath(path);
  if (failure) shell.showItemInFolder(path);
}
