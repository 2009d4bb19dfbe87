import { join } from 'node:path';
import { app, type BrowserWindowConstructorOptions, nativeTheme, screen } from 'electron';
import type { Settings } from '../../common/settings';
import type { SettingsFile } from '../settings/settings-file';
import { PAGE_URL } from './page-protocol';
import { PageWindow } from './page-window';

/** The page lays itself out down to this size, and scrolls below it. */
const LEAST = { width: 800, height: 500 };

function optionsOf({
  window: { width, height },
  interfaceZoomPercent,
}: Settings): BrowserWindowConstructorOptions {
  // The screen may be smaller than last time, or scaled until it is smaller than our least size.
  const room = screen.getPrimaryDisplay().workAreaSize;
  return {
    webPreferences: { zoomFactor: interfaceZoomPercent / 100 },
    title: 'Haptic Lab',
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    // Elsewhere the icon is part of the executable.
    ...(process.platform === 'linux' && { icon: join(app.getAppPath(), 'resources/icons/256x256.png') }),
    minWidth: Math.min(LEAST.width, room.width),
    minHeight: Math.min(LEAST.height, room.height),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#ffffff',
  };
}

/** The one window that the user sees. */
export class LabWindow extends PageWindow {
  /** On macOS, a native dialog is attached to it. */
  hasSheet = false;

  constructor(preload: string, settings: SettingsFile) {
    nativeTheme.themeSource = settings.current.theme;
    super(PAGE_URL, preload, optionsOf(settings.current));
    const { webContents } = this.browser;
    const applyZoom = (): void => webContents.setZoomFactor(settings.current.interfaceZoomPercent / 100);
    // Chromium remembers a zoom of its own for each host, which must not outvote the setting.
    webContents.on('did-navigate', applyZoom);
    settings.on('change', ({ theme, interfaceZoomPercent }, before) => {
      if (theme !== before.theme) nativeTheme.themeSource = theme;
      if (interfaceZoomPercent !== before.interfaceZoomPercent) applyZoom();
    });
    if (settings.current.window.isMaximized) this.browser.maximize();
    this.browser.on('close', () => {
      const { width, height } = this.browser.getNormalBounds();
      settings.remember({ window: { width, height, isMaximized: this.browser.isMaximized() } });
    });
    this.browser.on('sheet-begin', () => (this.hasSheet = true));
    this.browser.on('sheet-end', () => (this.hasSheet = false));
    const { session } = webContents;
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
