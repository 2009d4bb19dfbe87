import { type OpenDialogOptions, shell } from 'electron';
import { HAPTIC_EXTENSIONS } from '../../../common/formats/parsed-file';
import type { LibraryNews, LiveLibrary } from '../../library/live-library';
import { libraryPlace } from '../../library/place';
import type { SettingsFile } from '../../settings/settings-file';
import { ServiceThread, startWorker } from '../../threads/service-thread';
import type { FileDialogs } from '../file-dialogs';
import type { FileGrants } from '../file-grants';
import type { LabWindow } from '../window';
import type { Group } from './group';

type LibraryThread = ServiceThread<LiveLibrary, LibraryNews>;

const PICK_FILES: OpenDialogOptions = {
  properties: ['openFile', 'multiSelections'],
  filters: [
    { name: 'Haptic files and packs', extensions: [...HAPTIC_EXTENSIONS, 'zip'] },
    { name: 'All files', extensions: ['*'] },
  ],
};
const PICK_FOLDER: OpenDialogOptions = { properties: ['openDirectory', 'createDirectory'] };

export function libraryHandlers(
  window: LabWindow,
  dialogs: FileDialogs,
  settings: SettingsFile,
  grants: FileGrants,
): Group<'library'> {
  let thread: LibraryThread | undefined;
  // It starts when the page first asks, so that it does not slow the first frame.
  const library = (): LibraryThread =>
    (thread ??= new ServiceThread(startWorker('library', { workerData: libraryPlace(settings) }), (news) =>
      'state' in news ? window.emit('library', news.state) : window.emit('library-progress', news.progress),
    ));
  // Network drives report no changes.
  window.browser.on('focus', () => void thread?.call('refresh'));

  return {
    'library:follow': () => (thread ? thread.call('refresh', true) : void library()),
    'library:effect': (id) => library().call('effectOf', id),
    'library:add': (preset) => library().call('add', preset),
    'library:duplicate': (ids) => library().call('duplicate', ids),
    'library:change': ({ ids, change, effect }) => library().call('change', ids, change, effect),
    'library:trash': (ids) => library().call('trash', ids),
    'library:restore': (ids) => library().call('restore', ids),
    'library:empty-trash': () => library().call('emptyTrash'),
    'library:pick': async (kind) =>
      (await dialogs.pickToOpen(kind === 'files' ? PICK_FILES : PICK_FOLDER)).map((path) =>
        grants.grant(path),
      ),
    'library:import': (paths) =>
      library().call(
        'import',
        paths.map((path) => grants.require(path)),
      ),
    'library:export': ({ ids, path, format }) =>
      library().call('export', { ids, path: grants.require(path), format, ifExists: 'rename' }),
    'library:cancel': () => library().call('cancel'),
    async 'library:show-folder'() {
      const failure = await shell.openPath(libraryPlace(settings).folder);
      if (failure) throw new Error(`${failure}. The library is in ${libraryPlace(settings).folder}.`);
    },
    async 'library:choose-folder'() {
      const libraryFolder = (
        await dialogs.pickToOpen({ ...PICK_FOLDER, title: 'Choose the folder of the library' })
      ).at(0);
      if (!libraryFolder) return;
      settings.update({ libraryFolder });
      await library().call('moveTo', libraryPlace(settings));
    },
  };
}
