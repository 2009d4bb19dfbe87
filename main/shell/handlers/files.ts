import { HAPTIC_EXTENSIONS } from '../../../common/formats/parsed-file';
import { SOUND_EXTENSIONS } from '../../../common/sound/sound';
import { readBytes } from '../../files/read-file';
import type { FileDialogs } from '../file-dialogs';
import type { FileGrants } from '../file-grants';
import type { Group } from './group';

const OPEN_FILTERS = [
  { name: 'Haptic files, sounds and packs', extensions: [...HAPTIC_EXTENSIONS, ...SOUND_EXTENSIONS, 'zip'] },
  { name: 'All files', extensions: ['*'] },
];

export function fileHandlers(dialogs: FileDialogs, grants: FileGrants): Group<'files'> {
  return {
    async 'files:pick'() {
      const paths = await dialogs.pickToOpen({ properties: ['openFile'], filters: OPEN_FILTERS });
      return paths.map((path) => grants.grant(path)).at(0);
    },
    async 'files:pick-save'({ name, filters }) {
      const path = await dialogs.pickToSave(name, filters);
      return path === undefined ? undefined : grants.grant(path);
    },
    'files:read': (path) => readBytes(grants.require(path)),
  };
}
