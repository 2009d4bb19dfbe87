import { useDropZone } from '@vueuse/core';
import type { Ref } from 'vue';
import type { FileRef } from '../../common/ipc/contract';
import { t, translatable } from '../../common/language/translate';
import { ask } from '../core/dialogs-store';
import { useLibraryWork } from '../library/library-work-store';
import { openFiles } from './open-files';

/** More files than this were more likely meant for the library. */
const MANY_FILES = 30;

/** Files open as tabs. A folder or a pack holds many effects, so it goes into the library. */
export async function receiveFiles(files: FileRef[]): Promise<void> {
  const work = useLibraryWork();
  const collections = files.filter(({ isFolder, name }) => isFolder || /\.zip$/i.test(name));
  const singles = files.filter((file) => !collections.includes(file));
  if (singles.length > MANY_FILES) {
    const answer = await ask(t`Open ${singles.length} files?`, t`Each would get a tab.`, [
      translatable('Import into the library'),
      translatable('Open them'),
    ]);
    if (!answer) return;
    if (answer !== 'Open them') return work.importFiles(files);
  }
  await Promise.all([openFiles(singles), work.importFiles(collections)]);
}

/** Whatever is dropped on the library is imported. Gives whether files are being dragged over the zone. */
export function useFileDrops(zone: Readonly<Ref<HTMLElement | null>>): Ref<boolean> {
  const { isOverDropZone } = useDropZone(zone, {
    checkValidity: (items) => [...items].some(({ kind }) => kind === 'file'),
    onDrop(dropped, { target }) {
      const isOnLibrary = target instanceof Element && target.closest('.library') !== null;
      void window.lab
        .admitDropped(dropped ?? [])
        .then(isOnLibrary ? useLibraryWork().importFiles : receiveFiles);
    },
  });
  return isOverDropZone;
}
