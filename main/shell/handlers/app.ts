import { clipboard, dialog } from 'electron';
import type { RecoveryFile } from '../../settings/recovery-file';
import type { SettingsFile } from '../../settings/settings-file';
import { Closing } from '../closing';
import type { FileGrants } from '../file-grants';
import type { FileInbox } from '../file-inbox';
import type { LabWindow } from '../window';
import type { Group } from './group';
import { restoreTabs } from './tabs';

export function appHandlers(
  window: LabWindow,
  settings: SettingsFile,
  recovery: RecoveryFile,
  grants: FileGrants,
  inbox: FileInbox,
): Group<'app' | 'settings'> {
  const { browser } = window;
  const closing = new Closing(window);
  browser.on('page-title-updated', (event) => event.preventDefault());
  browser.webContents.on('render-process-gone', () => inbox.deliverTo(undefined));
  return {
    'app:start': () => ({
      settings: settings.current,
      ...restoreTabs(recovery, grants),
      isFileWaiting: inbox.hasWaiting,
    }),
    'app:listening'() {
      closing.waitForPage();
      inbox.deliverTo((file) => window.emit('open-file', file));
    },
    'app:title'({ name, isEdited, path = '' }) {
      browser.setTitle(`${isEdited ? '• ' : ''}${name} – Haptic Lab`);
      browser.setDocumentEdited(isEdited);
      browser.setRepresentedFilename(path);
    },
    'app:close': ({ failure }) => closing.finish(failure),
    'app:copy-text': (text) => clipboard.writeText(text),
    async 'app:ask'(question) {
      const cancelId = question.buttons.length - 1;
      return (
        await dialog.showMessageBox(window.browser, { ...question, type: 'question', cancelId, noLink: true })
      ).response;
    },
    'app:edit-text': (command) => window.browser.webContents[command](),
    'settings:update': (change) => settings.update(change),
  };
}
