import { BrowserWindow, nativeTheme, type WebFrameMain } from 'electron';
import type { Emit } from '../../common/ipc/contract';
import { WIRE } from '../../common/ipc/wire';
import { PAGE_URL } from './page-protocol';

/** The app's one window: sandboxed, isolated, and unable to show any other page. */
export class LabWindow {
  readonly browser: BrowserWindow;

  constructor(preload: string) {
    this.browser = new BrowserWindow({
      title: 'Haptic Lab',
      width: 1360,
      height: 840,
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
    const { webContents } = this.browser;
    webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
    webContents.on('will-navigate', (event) => event.preventDefault());
    webContents.session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
    // This shows the page the names of the audio outputs. Recording would take a request, and all are refused.
    webContents.session.setPermissionCheckHandler(
      (_contents, permission, _origin, { mediaType }) => permission === 'media' && mediaType !== 'video',
    );
  }

  readonly emit: Emit = (name, payload) => {
    if (this.browser.isDestroyed() || this.browser.webContents.isCrashed()) return;
    this.browser.webContents.send(`${WIRE.event}:${name}`, payload);
  };

  load(): Promise<void> {
    return this.browser.loadURL(PAGE_URL);
  }

  isOwnPage(frame: WebFrameMain | null): boolean {
    return frame === this.browser.webContents.mainFrame && frame.url === PAGE_URL;
  }
}
