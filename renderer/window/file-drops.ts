import { useDropZone } from '@vueuse/core';
import type { Ref } from 'vue';
import type { FileRef } from '../../common/ipc/contract';
import { useLibraryWork } from '../library/library-work-store';
import { useOpening } from '../tabs/opening';

/** One file is opened. Several, or anything dropped on the library is imported. */
export function useFileDrops(zone: Readonly<Ref<HTMLElement | null>>): {
  isOver: Ref<boolean>;
  receive: (files: FileRef[]) => Promise<void>;
} {
  const opening = useOpening();
  const work = useLibraryWork();

  function receive(files: FileRef[], isOnLibrary = false): Promise<void> {
    return files.length === 1 && !isOnLibrary ? opening.openFile(files[0]) : work.importFiles(files);
  }

  const { isOverDropZone } = useDropZone(zone, (dropped, { target }) => {
    const isOnLibrary = target instanceof Element && target.closest('.library') !== null;
    void window.lab.admitDropped(dropped ?? []).then((files) => receive(files, isOnLibrary));
  });
  return { isOver: isOverDropZone, receive };
}
