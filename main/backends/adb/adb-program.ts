import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { phrase, t } from '../../../common/language/translate';
import { messageOf, UserError } from '../../../common/text';

const DEFAULT_PORT = 5037;
const START_PATIENCE_MS = 20_000;

export const HOW_TO_GET_ADB = phrase`Install Android's platform tools from developer.android.com/tools/releases/platform-tools, and put their folder on the path.`;

export function adbServerPort(): number {
  const named = process.env.ANDROID_ADB_SERVER_PORT?.trim();
  if (!named) return DEFAULT_PORT;
  const port = Number(named);
  if (/^\d+$/.test(named) && port >= 1 && port <= 65_535) return port;
  throw new UserError(t`ANDROID_ADB_SERVER_PORT is "${named}". Set it to a port of 1 to 65535, or unset it.`);
}

/** Where Android Studio puts the SDK. An app that is started from the desktop often lacks the shell's path. */
function usualSdkFolder(): string {
  if (process.platform === 'win32') return join(process.env.LOCALAPPDATA ?? homedir(), 'Android', 'Sdk');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Android/sdk' : 'Android/Sdk');
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The user's own adb. We ship none, since two versions keep ending each other's servers. */
export function findAdb(): string | undefined {
  const { PATH = '', ANDROID_HOME = '', ANDROID_SDK_ROOT = '' } = process.env;
  const folders = [
    ...PATH.split(delimiter),
    ...[ANDROID_HOME, ANDROID_SDK_ROOT, usualSdkFolder()].map((sdk) => join(sdk, 'platform-tools')),
    ...(process.platform === 'darwin' ? ['/opt/homebrew/bin', '/usr/local/bin'] : []),
  ];
  return folders
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, process.platform === 'win32' ? 'adb.exe' : 'adb'))
    .find(isFile);
}

export async function startAdbServer(): Promise<void> {
  const adb = findAdb();
  if (!adb) throw new UserError(t`adb was not found. ${HOW_TO_GET_ADB}`);
  // These would send it to another machine's server.
  const env = { ...process.env, ADB_SERVER_SOCKET: undefined, ANDROID_ADB_SERVER_ADDRESS: undefined };
  // The server outlives the command, and would hold any pipe open.
  const child = spawn(adb, ['-P', String(adbServerPort()), 'start-server'], {
    env,
    stdio: 'ignore',
    windowsHide: true,
    timeout: START_PATIENCE_MS,
  });
  const cause = await once(child, 'exit').then(
    ([status]) => (status === 0 ? undefined : t`status ${String(status)}`),
    messageOf,
  );
  if (cause)
    throw new UserError(t`adb did not start (${cause}). Run "adb start-server" in a terminal to see why.`);
}
