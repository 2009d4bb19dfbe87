import { join } from 'node:path';
import { app } from 'electron';
import { startEngine } from './engine/start-engine';
import { BUILT_IN_PRESETS } from './library/built-in';
import { FileGrants } from './shell/file-grants';
import { openGateway } from './shell/gateway';
import { fileHandlers } from './shell/handlers/files';
import { playbackHandlers } from './shell/handlers/playback';
import { fileArgument } from './shell/launch-arguments';
import { installMenu } from './shell/menu';
import { declarePageScheme, servePage } from './shell/page-protocol';
import { LabWindow } from './shell/window';

const built = (path: string): string => join(import.meta.dirname, '..', path);

if (process.env.HAPTIC_LAB_HOME) app.setPath('userData', join(process.env.HAPTIC_LAB_HOME, 'window'));
declarePageScheme();
const engine = startEngine();
const grants = new FileGrants();
const argument = fileArgument(process.argv, process.cwd());

app.on('window-all-closed', () => app.quit());
app.on('will-quit', () => engine.closeSync());

void app.whenReady().then(() => {
  servePage(built('renderer'));
  const window = new LabWindow(built('preload/index.cjs'));
  installMenu(window.emit);
  openGateway(
    window,
    {
      'app:start': () => ({
        devices: engine.devices.all,
        file: argument ? grants.grant(argument) : undefined,
      }),
      'presets:list': () => BUILT_IN_PRESETS,
      ...fileHandlers(window, grants),
      ...playbackHandlers(engine, window.emit),
    },
    grants,
  );
  return window.load();
});
