import { dirname, join } from 'node:path';
import { app, dialog } from 'electron';
import { SOUND_EXTENSIONS } from '../../../common/audio/sound';
import { HAPTIC_EXTENSIONS } from '../../../common/formats/reading';
import { readBytes } from '../../files/read-file';
import type { SettingsFile } from '../../settings/settings-file';
import type { FileGrants } from '../file-grants';
import type { LabWindow } from '../window';
import type { Group } from './group';

const OPEN_FILTERS = [
  { name: 'Haptic files, sounds and packs', extensions: [...HAPTIC_EXTENSIONS, ...SOUND_EXTENSIONS, 'zip'] },
  { name: 'All files', extensions: ['*'] },
];

export function fileHandlers(window: LabWindow, settings: SettingsFile, grants: FileGrants): Group<'files'> {
  return {
    async 'files:pick'() {
      const { filePaths } = await dialog.showOpenDialog(window.browser, {
        properties: ['openFile'],
        filters: OPEN_FILTERS,
      });
      return filePaths.map((path) => grants.grant(path)).at(0);
    },
    async 'files:pick-save'({ name, filters }) {
      const { filePath } = await dialog.showSaveDialog(window.browser, {
        defaultPath: join(
          settings.current.recentFiles.map((path) => dirname(path)).at(0) ?? app.getPath('home'),
          name,
        ),
        filters,
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      });
      return filePath ? grants.grant(filePath) : undefined;
    },
    'files:read': (path) => readBytes(grants.require(path)),
  };
}
