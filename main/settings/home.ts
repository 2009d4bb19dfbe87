import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function systemSettingsFolder(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** Where the app and the command line keep what they share. */
export function homeFolder(): string {
  return resolve(process.env.HAPTIC_LAB_HOME || join(systemSettingsFolder(), 'haptic-lab'));
}
