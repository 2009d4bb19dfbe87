import { type FileFilter, shell } from 'electron';
import { HAPTIC_EXTENSIONS } from '../../../common/formats/parsed-file';
import { t } from '../../../common/language/translate';
import { SOUND_EXTENSIONS } from '../../../common/sound/sound';
import type { SettingsFile } from '../../settings/settings-file';
import type { FileDialogs } from '../file-dialogs';
import type { FileGrants } from '../file-grants';
import type { Group } from './group';

const MAX_RECENT = 10;
const openFilters = (): FileFilter[] => [
  { name: t`Haptic files, sounds and packs`, extensions: [...HAPTIC_EXTENSIONS, ...SOUND_EXTENSIONS, 'zip'] },
  { name: t`All files`, extensions: ['*'] },
];

export function fileHandlers(
  dialogs: FileDialogs,
  grants: FileGrants,
  settings: SettingsFile,
): Group<'files'> {
  return {
    async 'files:pick'() {
      const paths = await dialogs.pickToOpen({
        properties: ['openFile', 'multiSelections'],
        filters: openFilters(),
      });
      return paths.map((path) => grants.grant(path));
    },
    async 'files:pick-save'({ name, filters }) {
      const path = await dialogs.pickToSave(name, filters);
      return path === undefined ? undefined : grants.grant(path);
    },
    'files:show': (path) => shell.showItemInFolder(grants.require(path)),
    'files:add-recent'(path) {
      const { recentFiles } = settings.current;
      if (recentFiles[0] === grants.require(path)) return;
      settings.remember({ recentFiles: [...new Set([path, ...recentFiles])].slice(0, MAX_RECENT) });
    },
  };
}
