import { join } from 'node:path';
import { app, type BrowserWindowConstructorOptions, nativeTheme, screen } from 'electron';
import type { Settings } from '../../common/settings';
import type { SettingsFile } from '../settings/settings-file';
import { PAGE_URL } from './page-protocol';
import { PageWindow } from './page-window';

function optionsOf({ width, height }: Settings['window']): BrowserWindowConstructorOptions {
  // The screen may be smaller than last time.
  const room = screen.getPrimaryDisplay().workAreaSize;
  return {
    title: 'Haptic Lab',
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    // Elsewhere the icon is part of the executable.
    ...(process.platform === 'linux' && { icon: join(app.getAppPath(), 'resources/icons/256x256.png') }),
    minWidth: 1000,
    minHeight: 640,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#ffffff',
  };
}

/** The one window that the user sees. */
export class LabWindow extends PageWindow {
  /** On macOS, a native dialog is attached to it. */
  hasSheet = false;

  constructor(preload: string, settings: SettingsFile) {
    super(PAGE_URL, preload, optionsOf(settings.current.window));
    if (settings.current.window.isMaximized) this.browser.maximize();
    this.browser.on('close', () => {
      const { width, height } = this.browser.getNormalBounds();
      settings.remember({ window: { width, height, isMaximized: this.browser.isMaximized() } });
    });
    this.browser.on('sheet-begin', () => (this.hasSheet = true));
    this.browser.on('sheet-end', () => (this.hasSheet = false));
    const { session } = this.browser.webContents;
    // With any language set, Chromium downloads its dictionary.
    session.setSpellCheckerLanguages([]);
    session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
    // This shows the page the names of the audio outputs. Recording would take a request, and all are refused.
    session.setPermissionCheckHandler(
      (_contents, permission, _origin, { mediaType }) =>
        permission === 'speaker-selection' || (permission === 'media' && mediaType !== 'video'),
    );
  }

  bringForward(): void {
    if (this.browser.isMinimized()) this.browser.restore();
    this.browser.focus();
  }
}
