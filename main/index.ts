import { join } from 'node:path';
import { app } from 'electron';
import { startEngine } from './engine/start-engine';
import { libraryPlace } from './library/place';
import { presetFinder } from './library/preset-finder';
import { homeFolder } from './settings/home';
import { SettingsFile } from './settings/settings-file';
import { FileGrants } from './shell/file-grants';
import { openGateway } from './shell/gateway';
import { apiHandlers } from './shell/handlers/api';
import { appHandlers } from './shell/handlers/app';
import { deviceHandlers } from './shell/handlers/devices';
import { documentHandlers } from './shell/handlers/document';
import { fileHandlers } from './shell/handlers/files';
import { libraryHandlers } from './shell/handlers/library';
import { playbackHandlers } from './shell/handlers/playback';
import { soundHandlers } from './shell/handlers/sound';
import { fileArgument } from './shell/launch-arguments';
import { installMenu } from './shell/menu';
import { declarePageScheme, servePage } from './shell/page-protocol';
import { guardMotors } from './shell/safety';
import { LabWindow } from './shell/window';

const built = (path: string): string => join(import.meta.dirname, '..', path);

const home = homeFolder();
app.setPath('userData', join(home, 'window'));
declarePageScheme();
const settings = new SettingsFile(home);
const engine = startEngine(settings, true);
const grants = new FileGrants();
const argument = fileArgument(process.argv, process.cwd());

app.on('window-all-closed', () => app.quit());

void app.whenReady().then(() => {
  servePage(built('renderer'));
  const window = new LabWindow(built('preload/index.cjs'));
  guardMotors(engine, window);
  installMenu(window.emit, settings, grants);
  openGateway(
    window,
    {
      ...appHandlers(window, settings, argument ? grants.grant(argument) : undefined),
      ...apiHandlers(
        { engine, findPreset: presetFinder(() => libraryPlace(settings)) },
        settings,
        grants,
        window.emit,
      ),
      ...libraryHandlers(window, settings, grants),
      ...fileHandlers(window, settings, grants),
      ...soundHandlers(grants, window.emit),
      ...documentHandlers(window, settings, grants),
      ...playbackHandlers(engine, settings, window.emit),
      ...deviceHandlers(engine, settings, window.emit),
    },
    grants,
  );
  return window.load();
});
