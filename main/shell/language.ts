import { spawn } from 'node:child_process';
import { app, dialog } from 'electron';
import type { Language, LanguageChoice } from '../../common/language/languages';
import { currentLanguage } from '../../common/language/translate';
import { chooseLanguage } from '../settings/choose-language';
import type { SettingsFile } from '../settings/settings-file';
import type { LabWindow } from './window';

export const languageFor = (choice: LanguageChoice): Language =>
  chooseLanguage(choice, () => app.getPreferredSystemLanguages());

function restart(): void {
  // An AppImage's own executable is gone once it has quit.
  const execPath = process.env.APPIMAGE ?? process.execPath;
  const args = process.argv.slice(1);
  // On Linux, `relaunch` sets no_new_privs, under which Chromium's setuid sandbox cannot start.
  if (process.platform === 'linux')
    app.once('quit', () => {
      app.releaseSingleInstanceLock();
      spawn(execPath, args, { detached: true, stdio: 'ignore' }).unref();
    });
  else app.relaunch({ execPath, args });
  app.quit();
}

/** Every thread loads its language once, so another one takes a restart. That loses nothing, since the tabs are kept. */
export async function changeLanguage(
  window: LabWindow,
  settings: SettingsFile,
  language: LanguageChoice,
): Promise<void> {
  settings.remember({ language });
  if (languageFor(language) === currentLanguage()) return;
  // In both languages, since the user may not read the present one.
  const { response } = await dialog.showMessageBox(window.browser, {
    type: 'question',
    message: 'Restart to change the language?\n要重新启动以切换语言吗？',
    detail: 'Your tabs and unsaved edits are kept.\n标签页和未保存的修改都会保留。',
    buttons: ['Restart / 重新启动', 'Later / 稍后'],
    cancelId: 1,
    noLink: true,
  });
  if (response !== 0) return;
  restart();
}
