import { join } from 'node:path';
import { app, Menu } from 'electron';
import { z } from 'zod';
import type { Engine } from '../engine/engine';
import { startEngine } from '../engine/start-engine';
import { RecoveryFile } from '../settings/recovery-file';
import { SettingsFile } from '../settings/settings-file';
import { useLanguage } from '../threads/thread-language';
import { FileGrants } from './file-grants';
import { FileInbox } from './file-inbox';
import { GamepadHost } from './gamepad-host';
import { openGateway } from './gateway';
import { allHandlers } from './handlers/all';
import { languageFor } from './language';
import { logDevices } from './log';
import { installMenu } from './menu';
import { declarePageScheme, servePage } from './page-protocol';
import { reviveAfterCrashes } from './revival';
import { guardMotors } from './safety';
import { LabWindow } from './window';

const built = (path: string): string => join(import.meta.dirname, '..', path);
const secondStartSchema = z.object({ files: z.array(z.string()) });

async function openWindow(
  engine: Engine,
  settings: SettingsFile,
  grants: FileGrants,
  inbox: FileInbox,
): Promise<void> {
  servePage(built('renderer'));
  const preload = built('preload/index.cjs');
  // First, since a window that gets its menu later changes its size.
  installMenu(() => window, settings, grants);
  const window: LabWindow = new LabWindow(preload, settings);
  const recovery = new RecoveryFile(settings.home);
  const gamepadHost = new GamepadHost(preload, window, engine, settings);
  guardMotors(engine, window);
  reviveAfterCrashes(window, recovery);
  app.on('second-instance', () => window.bringForward());
  app.on('open-file', () => window.bringForward());
  const handlers = allHandlers({ window, engine, settings, recovery, grants, inbox, gamepadHost });
  openGateway(window, gamepadHost, handlers, grants);
  // Main has nothing else to do while the page reads its script.
  window.browser.webContents.once('did-navigate', () => recovery.load());
  await window.load();
  logDevices(engine);
}

/** Must run before the app is ready, which is when macOS tells of the file that it was started with. */
export function startApp(home: string, files: string[]): void {
  declarePageScheme();
  // Or Electron would build a menu of its own, only for ours to replace it.
  Menu.setApplicationMenu(null);
  const settings = new SettingsFile(home);
  const loadingLanguage = useLanguage(languageFor(settings.current.language));
  const engine = startEngine(settings, { hasWindow: true });
  const grants = new FileGrants();
  const inbox = new FileInbox(grants);
  for (const file of files) inbox.add(file);

  app.on('second-instance', (_event, _argv, _folder, data) => {
    for (const file of secondStartSchema.safeParse(data).data?.files ?? []) inbox.add(file);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    inbox.add(path);
  });
  app.on('window-all-closed', () => app.quit());
  void Promise.all([app.whenReady(), loadingLanguage]).then(() =>
    openWindow(engine, settings, grants, inbox),
  );
}
