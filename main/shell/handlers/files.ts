import { dialog } from 'electron';
import { readBytes } from '../../files/read-file';
import type { FileGrants } from '../file-grants';
import type { LabWindow } from '../window';
import type { Group } from './group';

const FILTERS = [
  { name: 'Haptic files', extensions: ['json', 'he'] },
  { name: 'All files', extensions: ['*'] },
];

export function fileHandlers(window: LabWindow, grants: FileGrants): Group<'files'> {
  return {
    async 'files:pick'() {
      const { filePaths } = await dialog.showOpenDialog(window.browser, {
        properties: ['openFile'],
        filters: FILTERS,
      });
      return filePaths.map((path) => grants.grant(path)).at(0);
    },
    'files:read': (path) => readBytes(grants.require(path)),
  };
}
