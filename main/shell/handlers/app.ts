import { clipboard, dialog } from 'electron';
import type { FileRef } from '../../../common/ipc/contract';
import type { SettingsFile } from '../../settings/settings-file';
import type { LabWindow } from '../window';
import type { Group } from './group';

export function appHandlers(
  window: LabWindow,
  settings: SettingsFile,
  file?: FileRef,
): Group<'app' | 'settings'> {
  return {
    'app:start': () => ({ settings: settings.current, file }),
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
