import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { type ParsedFile, unreadableFile } from '../../common/formats/parsed-file';
import type { FileRef } from '../../common/ipc/contract';
import { messageOf } from '../../common/text';
import type { JobRunner } from '../worker/job-runner';

export interface ReadFile {
  file: FileRef;
  parsed: ParsedFile;
  /** Empty if there were no bytes to be had. */
  hash: string;
}

/** Reads a file's bytes and parses them. Gives undefined if the runner was cancelled. */
export async function readFile(file: FileRef, runner: JobRunner): Promise<ReadFile | undefined> {
  try {
    const { bytes, hash } = await window.lab.request('disk:read', file.path);
    const parsed = await runner.run('read', bytes, { withSource: true, withPlayWarnings: true });
    return parsed && { file, parsed, hash };
  } catch (error) {
    return { file, parsed: unreadableFile(messageOf(error)), hash: '' };
  }
}

/** The file that is being opened, and those that could not be. */
export const useReading = defineStore('reading', () => {
  const pending = shallowRef<FileRef>();
  const pendingPercent = ref(0);
  const refused = shallowRef<ReadFile[]>([]);
  window.lab.on('sound-progress', ({ path, percent }) => {
    if (path === pending.value?.path) pendingPercent.value = percent;
  });

  function forget({ path }: FileRef): void {
    refused.value = refused.value.filter(({ file }) => file.path !== path);
  }

  function refuse(read: ReadFile): void {
    forget(read.file);
    refused.value = [read, ...refused.value];
  }

  return { pending, pendingPercent, refused, refuse, forget };
});
