import { app, dialog } from 'electron';
import { t } from '../../common/language/translate';
import type { RecoveryFile } from '../settings/recovery-file';
import { log } from './log';
import type { LabWindow } from './window';

const MAX_CRASHES = 3;
const CRASH_MEMORY_MS = 60_000;

/** Loads the page again after a crash. If it keeps crashing, the user decides. */
export function reviveAfterCrashes(window: LabWindow, recovery: RecoveryFile): void {
  let crashTimesMs: number[] = [];

  async function revive(reason: string): Promise<void> {
    const nowMs = performance.now();
    crashTimesMs = [...crashTimesMs.filter((timeMs) => nowMs - timeMs < CRASH_MEMORY_MS), nowMs];
    if (crashTimesMs.length >= MAX_CRASHES) {
      const { response } = await dialog.showMessageBox(window.browser, {
        type: 'error',
        message: t`The window keeps crashing`,
        detail: t`The cause was "${reason}". Your tabs are kept for the next start. If one of them is the cause, set them aside. Help > Open the Log has more.`,
        buttons: [t`Try Again`, t`Quit`, t`Set the Tabs Aside`],
        cancelId: 1,
      });
      if (response === 1) return app.quit();
      if (response === 2) recovery.startAfresh();
    }
    if (!window.browser.isDestroyed()) await window.load();
  }

  window.browser.webContents.on('render-process-gone', (_event, { reason, exitCode }) => {
    log.error(`The page is gone: ${reason}, status ${exitCode}`);
    // Navigating from inside this event crashes some versions of Electron.
    setTimeout(() => void revive(reason).catch((error: unknown) => log.error(error)));
  });
}
