import { dialog } from 'electron';
import { t } from '../../common/language/translate';
import type { LabWindow } from './window';

/** A page that hangs must not hold up the quit. It has then kept all but its last moment. */
const PATIENCE_MS = 3000;

/** Lets the page keep its last edits before the window closes. */
export class Closing {
  private isPageListening = false;
  private timer?: NodeJS.Timeout;

  constructor(private readonly window: LabWindow) {
    window.browser.webContents.on('render-process-gone', () => (this.isPageListening = false));
    window.browser.on('close', (event) => {
      if (!this.isPageListening) return;
      event.preventDefault();
      window.emit('closing', undefined);
      this.timer ??= setTimeout(() => window.browser.destroy(), PATIENCE_MS);
    });
    window.browser.on('closed', () => clearTimeout(this.timer));
  }

  waitForPage(): void {
    this.isPageListening = true;
  }

  async finish(failure?: string): Promise<void> {
    const { browser } = this.window;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (failure !== undefined) {
      const { response } = await dialog.showMessageBox(browser, {
        type: 'warning',
        message: t`Your unsaved edits could not be kept for the next start.`,
        detail: t`${failure}\n\nSave them somewhere else, or they are lost.`,
        buttons: [t`Quit anyway`, t`Cancel`],
        defaultId: 1,
        cancelId: 1,
        noLink: true,
      });
      if (response !== 0) return;
    }
    this.isPageListening = false;
    if (!browser.isDestroyed()) browser.close();
  }
}
