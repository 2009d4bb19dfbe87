import { BrowserWindow, type BrowserWindowConstructorOptions, type WebFrameMain } from 'electron';
import type { Emit } from '../../common/ipc/contract';
import { WIRE } from '../../common/ipc/wire';

/** A window on one of our pages: sandboxed, isolated, and unable to show any other page. */
export class PageWindow {
  readonly browser: BrowserWindow;

  constructor(
    private readonly url: string,
    preload: string,
    options: BrowserWindowConstructorOptions,
  ) {
    this.browser = new BrowserWindow({
      ...options,
      webPreferences: {
        ...options.webPreferences,
        preload,
        sandbox: true,
        contextIsolation: true,
        spellcheck: false,
        // Chromium would slow a hidden page's timers, and stop its gamepad effects.
        backgroundThrottling: false,
      },
    });
    const { webContents } = this.browser;
    webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
    webContents.on('will-navigate', (event) => event.preventDefault());
  }

  readonly emit: Emit = (name, payload) => {
    if (this.browser.isDestroyed() || this.browser.webContents.isCrashed()) return;
    this.browser.webContents.send(`${WIRE.event}:${name}`, payload);
  };

  load(): Promise<void> {
    return this.browser.loadURL(this.url);
  }

  isOwnPage(frame: WebFrameMain | null): boolean {
    if (this.browser.isDestroyed()) return false;
    return frame === this.browser.webContents.mainFrame && frame.url === this.url;
  }
}
