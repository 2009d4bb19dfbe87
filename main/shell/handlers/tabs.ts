import { existsSync } from 'node:fs';
import type { Emit, StartState } from '../../../common/ipc/contract';
import type { TabState } from '../../../common/tabs/stored-tab';
import { readBytes } from '../../files/read-file';
import { FileWatcher, hashOfBytes, hashOfFile } from '../../files/watch-file';
import { writeAtomically } from '../../files/write-file';
import type { RecoveryFile } from '../../settings/recovery-file';
import type { FileGrants } from '../file-grants';
import type { Group } from './group';

const pathsOf = ({ origin, soundFile }: TabState): string[] =>
  [origin.file, soundFile].flatMap((file) => file?.path ?? []);

/** The tabs for a page that starts. The user chose their files in an earlier run, so it may reach those. */
export function restoreTabs(recovery: RecoveryFile, grants: FileGrants): Pick<StartState, 'tabs' | 'damage'> {
  for (const path of recovery.states.flatMap(pathsOf)) grants.grant(path);
  return { tabs: recovery.json, damage: recovery.takeDamage() };
}

/** Main's side of the tabs: their files on disk, and the file that keeps them all. */
export function tabHandlers(recovery: RecoveryFile, grants: FileGrants, emit: Emit): Group<'tabs' | 'disk'> {
  const watchers = new Map<string, FileWatcher>();

  function follow(path: string): void {
    const tell = (hash?: string): void => emit('file-changed', { path, hash });
    const watcher = watchers.get(path) ?? new FileWatcher(grants.require(path), tell, tell);
    const isNew = !watchers.has(path);
    watchers.set(path, watcher);
    if (!isNew) watcher.check();
    tell(existsSync(path) ? watcher.hash : undefined);
  }

  return {
    'disk:read'(path) {
      const bytes = readBytes(grants.require(path));
      return { bytes, hash: hashOfBytes(bytes) };
    },
    'disk:hash': (path) => hashOfFile(grants.require(path)),
    'disk:write'({ path, bytes, expectedHash }) {
      const foundHash = expectedHash && hashOfFile(grants.require(path));
      if (foundHash && foundHash !== expectedHash) return undefined;
      writeAtomically(grants.require(path), bytes);
      watchers.get(path)?.check();
      return hashOfBytes(bytes);
    },
    'disk:follow'(paths) {
      for (const [path, watcher] of watchers) {
        if (paths.includes(path)) continue;
        watcher.close();
        watchers.delete(path);
      }
      paths.forEach(follow);
    },
    'tabs:keep'(change) {
      for (const path of change.changed.flatMap(({ state }) => pathsOf(state))) grants.require(path);
      recovery.keep(change);
    },
  };
}
