import { app, dialog, powerMonitor, powerSaveBlocker } from 'electron';
import { t } from '../../common/language/translate';
import { messageOf } from '../../common/text';
import type { Engine } from '../engine/engine';
import { log } from './log';
import type { LabWindow } from './window';

/** macOS slows the timers of an app that is hidden and silent, which would make a loop stutter and its stop late. */
function stayAwakeWhilePlaying(engine: Engine): void {
  let blockerId: number | undefined;
  engine.on('busy', (isBusy) => {
    if (blockerId !== undefined) powerSaveBlocker.stop(blockerId);
    blockerId = isBusy ? powerSaveBlocker.start('prevent-app-suspension') : undefined;
  });
}

/** Stops the motors whenever the user could no longer do so. Signals and exits are covered by `startEngine`. */
export function guardMotors(engine: Engine, window: LabWindow): void {
  const stop = (): void => engine.stopAll();
  const onPageGone = (): void => {
    stop();
    engine.host({ hdKey: undefined });
  };
  stayAwakeWhilePlaying(engine);
  powerMonitor.on('suspend', stop);
  window.browser.on('close', stop);
  window.browser.webContents.on('render-process-gone', onPageGone);
  window.browser.webContents.on('did-navigate', onPageGone);
  app.on('will-quit', () => engine.closeSync());
  // Windows logs off and shuts down without quitting the app.
  window.browser.on('session-end', () => engine.closeSync());
  // Electron's own handler would block in a dialog, with the effect playing on.
  process.on('uncaughtException', (error) => {
    stop();
    log.error(error);
    const detail = t`${messageOf(error)}\n\nPlayback was stopped. Save your work and start Haptic Lab again.`;
    void dialog.showMessageBox({ type: 'error', message: t`Something went wrong`, detail });
  });
}
