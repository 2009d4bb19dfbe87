import { join } from 'node:path';
import { app, clipboard } from 'electron';
import { startEngine } from './engine/start-engine';
import { BUILT_IN_PRESETS, findBuiltIn } from './library/built-in';
import { homeFolder } from './settings/home';
import { SettingsFile } from './settings/settings-file';
import { FileGrants } from './shell/file-grants';
import { openGateway } from './shell/gateway';
import { apiHandlers } from './shell/handlers/api';
import { deviceHandlers } from './shell/handlers/devices';
import { fileHandlers } from './shell/handlers/files';
import { playbackHandlers } from './shell/handlers/playback';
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
const engine = startEngine(settings);
const grants = new FileGrants();
const argument = fileArgument(process.argv, process.cwd());

app.on('window-all-closed', () => app.quit());

void app.whenReady().then(() => {
  servePage(built('renderer'));
  const window = new LabWindow(built('preload/index.cjs'));
  guardMotors(engine, window);
  installMenu(window.emit);
  openGateway(
    window,
    {
      'app:start': () => ({
        settings: settings.current,
        file: argument ? grants.grant(argument) : undefined,
      }),
      'app:copy-text': (text) => clipboard.writeText(text),
      'settings:update': (change) => settings.update(change),
      ...apiHandlers(
        { engine, findPreset: (effectId) => findBuiltIn(effectId)?.effect },
        settings,
        grants,
        window.emit,
      ),
      'presets:list': () => BUILT_IN_PRESETS,
      ...fileHandlers(window, grants),
      ...playbackHandlers(engine, settings, window.emit),
      ...deviceHandlers(engine, settings, window.emit),
    },
    grants,
  );
  return window.load();
});
