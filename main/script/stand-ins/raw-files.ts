import { closeSync, existsSync, fstatSync, openSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { inEnglish } from '../../../common/language/translate';
import { requireString } from '../../engine/api/arguments';
import { BusinessError } from '../../engine/api/errors';
import { causeOf } from '../../files/file-errors';
import { isWithin } from '../../files/media-paths';
import { inAllForms } from './forms';

interface RawFileDescriptor {
  fd: number;
  offset: number;
  length: number;
}

const INVALID_PATH = 9001005;

/** The raw-file calls of a phone's resource manager, over the first of the folders that has the file. */
export function createRawFileCalls(folders: string[], onFailure: (error: unknown) => void): object {
  const open = new Map<string, RawFileDescriptor>();

  const calls: Record<string, (path: string) => unknown> = {
    getRawFd(path) {
      if (statSync(path).isDirectory()) throw Object.assign(new Error(), { code: 'EISDIR' });
      const fd = open.get(path)?.fd ?? openSync(path, 'r');
      open.set(path, { fd, offset: 0, length: fstatSync(fd).size });
      return { ...open.get(path) };
    },
    closeRawFd(path) {
      const descriptor = open.get(path);
      if (descriptor) closeSync(descriptor.fd);
      else statSync(path);
      open.delete(path);
    },
    getRawFileContent: (path) => new Uint8Array(readFileSync(path)),
    getRawFileList: (path) => readdirSync(path),
  };

  function within(name: unknown, call: (path: string) => unknown): unknown {
    const text = typeof name === 'string' ? name : requireString(name, 'the path');
    const folder = folders.find((each) => existsSync(resolve(each, text))) ?? folders[folders.length - 1];
    const path = resolve(folder, text);
    try {
      if (!isWithin(folder, path)) throw new Error('It is outside that folder.');
      return call(path);
    } catch (error) {
      const detail = `The raw file ${String(name)} cannot be read from ${folder}. Put it there, or name its folder with --rawfile. ${inEnglish(() => causeOf(error))}`;
      throw Object.assign(new BusinessError(INVALID_PATH, detail), { message: 'Invalid relative path.' });
    }
  }

  const checked = Object.entries(calls).map(
    ([name, call]) => [name, (path: unknown) => within(path, call)] as const,
  );
  const inForms = inAllForms(Object.fromEntries(checked), onFailure);
  // Their names before API 9.
  return {
    ...inForms,
    getRawFileDescriptor: inForms.getRawFd,
    closeRawFileDescriptor: inForms.closeRawFd,
    getRawFile: inForms.getRawFileContent,
  };
}
