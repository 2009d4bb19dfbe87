import { basename } from 'node:path';
import type { UnsavedWork } from '../../../common/ipc/contract';
import { UserError } from '../../../common/text';
import { FileWatcher } from '../../files/watch-file';
import { writeAtomically } from '../../files/write-file';
import { RecoveryFile } from '../../settings/recovery-file';
import type { SettingsFile } from '../../settings/settings-file';
import type { FileGrants } from '../file-grants';
import type { FileInbox } from '../file-inbox';
import type { LabWindow } from '../window';
import type { Group } from './group';

const MAX_RECENT = 10;

/** Main's side of the open effect: its title, its file on disk, its unsaved work, and the question before closing. */
export function documentHandlers(
  window: LabWindow,
  settings: SettingsFile,
  grants: FileGrants,
  inbox: FileInbox,
): Group<'document'> {
  const { browser } = window;
  const recovery = new RecoveryFile(settings.home);
  const watcher = new FileWatcher(() => window.emit('file-changed', undefined));
  let mustAsk = false;
  let openPath: string | undefined;
  let recovered: UnsavedWork | undefined;

  browser.on('page-title-updated', (event) => event.preventDefault());
  browser.on('close', (event) => {
    // A page that has crashed cannot ask, and its work is in the recovery file.
    if (!mustAsk || browser.webContents.isCrashed()) return;
    event.preventDefault();
    window.emit('command', 'close');
  });
  // Network drives report no changes.
  browser.on('focus', () => watcher.check());
  browser.on('unresponsive', () => (mustAsk = false));
  browser.webContents.on('render-process-gone', () => {
    inbox.deliverTo(undefined);
    // Unsaved work comes back from the recovery file, and saved work from its own.
    if (openPath && !mustAsk) inbox.add(openPath);
    // Only once, in case it was this file that crashed the page.
    openPath = undefined;
  });

  return {
    'document:status'({ name, isChanged }) {
      mustAsk = isChanged;
      browser.setTitle(`${isChanged ? '• ' : ''}${name} – Haptic Lab`);
      browser.setDocumentEdited(isChanged);
    },
    'document:follow'({ path }) {
      watcher.follow(path && grants.require(path));
      openPath = path;
      if (
        recovered?.file?.path === path &&
        recovered?.storedHash &&
        watcher.hash &&
        watcher.hash !== recovered.storedHash
      )
        window.emit('file-changed', undefined);
      recovered = undefined;
      browser.setRepresentedFilename(path ?? '');
      const { recentFiles } = settings.current;
      if (path && recentFiles[0] !== path)
        settings.remember({ recentFiles: [...new Set([path, ...recentFiles])].slice(0, MAX_RECENT) });
    },
    'document:write'({ path, bytes }) {
      if (path === openPath && watcher.catchUp())
        throw new UserError(
          `${basename(path)} has changed on disk, so it was not saved. Save again to overwrite it, or use Save As.`,
        );
      writeAtomically(grants.require(path), bytes);
      watcher.catchUp();
    },
    'document:keep'({ work }) {
      if (work?.file) grants.require(work.file.path);
      recovery.write(work?.file ? { ...work, storedHash: watcher.hash } : work);
    },
    'document:recover'() {
      const work = recovery.read();
      recovered = work;
      return work && { ...work, file: work.file && grants.grant(work.file.path) };
    },
    'document:close'() {
      recovery.write(undefined);
      mustAsk = false;
      browser.close();
    },
  };
}
