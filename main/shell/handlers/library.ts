import { type OpenDialogOptions, shell } from 'electron';
import { HAPTIC_EXTENSIONS } from '../../../common/formats/parsed-file';
import { t } from '../../../common/language/translate';
import type { MediaLink } from '../../../common/sound/media-link';
import type { LibraryNews, LiveLibrary } from '../../library/live-library';
import { libraryPlace } from '../../library/place';
import { MediaLinksFile } from '../../settings/media-links-file';
import type { SettingsFile } from '../../settings/settings-file';
import { ServiceThread, startWorker } from '../../threads/service-thread';
import type { FileDialogs } from '../file-dialogs';
import type { FileGrants } from '../file-grants';
import type { LabWindow } from '../window';
import type { Group } from './group';
import { mediaHandlers } from './media';

type LibraryThread = ServiceThread<LiveLibrary, LibraryNews>;

const pickingFiles = (): OpenDialogOptions => ({
  properties: ['openFile', 'multiSelections'],
  filters: [
    { name: t`Haptic files and packs`, extensions: [...HAPTIC_EXTENSIONS, 'zip'] },
    { name: t`All files`, extensions: ['*'] },
  ],
});
const PICK_FOLDER: OpenDialogOptions = { properties: ['openDirectory', 'createDirectory'] };

export function libraryHandlers(
  window: LabWindow,
  dialogs: FileDialogs,
  settings: SettingsFile,
  grants: FileGrants,
): Group<'library' | 'media'> {
  const links = new MediaLinksFile(settings.home);
  let thread: LibraryThread | undefined;
  const tell = (news: LibraryNews): void =>
    'state' in news ? window.emit('library', news.state) : window.emit('library-progress', news.progress);
  // It starts when the page first asks, so that it does not slow the first frame.
  function library(): LibraryThread['service'] {
    thread ??= new ServiceThread(startWorker('library', { workerData: libraryPlace(settings) }), tell);
    return thread.service;
  }
  // Network drives report no changes.
  window.browser.on('focus', () => {
    if (thread?.isRunning) void thread.service.refresh();
  });

  function noteChosen(media?: MediaLink | null): void {
    if (media) links.choose(grants.require(media.path));
  }

  return {
    ...mediaHandlers(grants, dialogs, links, async (id) => ({
      link: await library().mediaOf(id),
      folder: libraryPlace(settings).folder,
    })),
    async 'library:follow'() {
      // A new thread tells its state unasked.
      if (thread) await thread.service.refresh(true);
      else library();
    },
    'library:effect': (id) => library().effectOf(id),
    'library:add': ({ media, ...preset }) => {
      noteChosen(media);
      return library().add({ ...preset, media: media ?? undefined });
    },
    'library:duplicate': (ids) => library().duplicate(ids),
    'library:change': ({ ids, change, effect, media }) => {
      noteChosen(media);
      return library().change(ids, change, effect, media);
    },
    'library:trash': (ids) => library().trash(ids),
    'library:restore': (ids) => library().restore(ids),
    'library:empty-trash': () => library().emptyTrash(),
    'library:pick': async (kind) =>
      (await dialogs.pickToOpen(kind === 'files' ? pickingFiles() : PICK_FOLDER)).map((path) =>
        grants.grant(path),
      ),
    'library:import': (paths) => library().import(paths.map((path) => grants.require(path))),
    'library:export': ({ ids, path, format }) =>
      library().export({ ids, path: grants.require(path), format, ifExists: 'rename' }),
    'library:cancel': () => library().cancel(),
    async 'library:show-folder'() {
      const failure = await shell.openPath(libraryPlace(settings).folder);
      if (failure) throw new Error(t`${failure}. The library is in ${libraryPlace(settings).folder}.`);
    },
    async 'library:choose-folder'() {
      const libraryFolder = (
        await dialogs.pickToOpen({ ...PICK_FOLDER, title: t`Choose the folder of the library` })
      ).at(0);
      if (!libraryFolder) return;
      settings.update({ libraryFolder });
      await library().moveTo(libraryPlace(settings));
    },
  };
}
