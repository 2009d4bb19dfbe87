import { clipboard, dialog } from 'electron';
import type { SettingsFile } from '../../settings/settings-file';
import type { FileInbox } from '../file-inbox';
import type { LabWindow } from '../window';
import type { Group } from './group';

export function appHandlers(
  window: LabWindow,
  settings: SettingsFile,
  inbox: FileInbox,
): Group<'app' | 'settings'> {
  return {
    'app:listening': () => inbox.deliverTo((file) => window.emit('open-file', file)),
    'app:copy-text': (text) => clipboard.writeText(text),
    async 'app:ask'(question) {
      const cancelId = question.buttons.length - 1;
      return (
        await dialog.showMessageBox(window.browser, { ...question, type: 'question', cancelId, noLink: true })
      ).response;
    },
    'app:edit-text': (command) => window.browser.webContents[command](),
    'settings:read': () => settings.current,
    'settings:update': (change) => settings.update(change),
  };
}
