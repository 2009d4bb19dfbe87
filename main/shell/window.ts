import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen, type WebFrameMain } from 'electron';
import type { Emit } from '../../common/ipc/contract';
import { WIRE } from '../../common/ipc/wire';
import type { SettingsFile } from '../settings/settings-file';
import { PAGE_URL } from './page-protocol';

/** The app's one window: sandboxed, isolated, and unable to show any other page. */
export class LabWindow {
  readonly browser: BrowserWindow;

  constructor(preload: string, settings: SettingsFile) {
    const { width, height, isMaximized } = settings.current.window;
    // The screen may be smaller than last time.
    const room = screen.getPrimaryDisplay().workAreaSize;
    this.browser = new BrowserWindow({
      title: 'Haptic Lab',
      width: Math.min(width, room.width),
      height: Math.min(height, room.height),
      // Elsewhere the icon is part of the executable.
      ...(process.platform === 'linux' && { icon: join(app.getAppPath(), 'resources/icons/256x256.png') }),
      minWidth: 1000,
      minHeight: 640,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#ffffff',
      webPreferences: {
        preload,
        sandbox: true,
        contextIsolation: true,
        spellcheck: false,
        // Chromium stops a hidden page's gamepad effects.
        backgroundThrottling: false,
      },
    });
    if (isMaximized) this.browser.maximize();
    this.browser.on('close', () => {
      const { width, height } = this.browser.getNormalBounds();
      settings.remember({ window: { width, height, isMaximized: this.browser.isMaximized() } });
    });
    const { webContents } = this.browser;
    // With any language set, Chromium downloads its dictionary.
    webContents.session.setSpellCheckerLanguages([]);
    webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
    webContents.on('will-navigate', (event) => event.preventDefault());
    webContents.session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
    // This shows the page the names of the audio outputs. Recording would take a request, and all are refused.
    webContents.session.setPermissionCheckHandler(
      (_contents, permission, _origin, { mediaType }) =>
        permission === 'speaker-selection' || (permission === 'media' && mediaType !== 'video'),
    );
  }

  readonly emit: Emit = (name, payload) => {
    if (this.browser.isDestroyed() || this.browser.webContents.isCrashed()) return;
    this.browser.webContents.send(`${WIRE.event}:${name}`, payload);
  };

  load(): Promise<void> {
    return this.browser.loadURL(PAGE_URL);
  }

  bringForward(): void {
    if (this.browser.isMinimized()) this.browser.restore();
    this.browser.focus();
  }

  isOwnPage(frame: WebFrameMain | null): boolean {
    return frame === this.browser.webContents.mainFrame && frame.url === PAGE_URL;
  }
}
