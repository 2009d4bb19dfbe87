import { EventEmitter } from 'node:events';
import type { WebFrameMain } from 'electron';
import type { GamepadWrite, OfferedGamepad } from '../../common/gamepad-api';
import { phrase } from '../../common/language/translate';
import { newQueue } from '../../common/queue';
import { type Engine, vibratorsOf } from '../engine/engine';
import { endsWithin } from '../patience';
import type { SettingsFile } from '../settings/settings-file';
import { log } from './log';
import { GAMEPAD_PAGE_URL } from './page-protocol';
import { PageWindow } from './page-window';
import type { LabWindow } from './window';

/** Long enough for two stops. */
const STOPPING_MS = 300;
const MAX_CRASHES = 3;
/** The engine's own writes count up from 0. */
const UNAWAITED_WRITE_ID = -1;
const STILL_RUMBLING = phrase`The link to the gamepad was lost. If it is still rumbling, press any button on it.`;

/**
 * Runs the Gamepad API in a hidden page, while the user asks for it. Only the page that started a rumble can stop it,
 * so this one does nothing else: no drawing delays it, and it outlives a crash of the window. It does not exist
 * unasked, since even a listener makes Chromium open pads, Switch pads included.
 */
export class GamepadHost extends EventEmitter<{ offer: [] }> {
  gamepads: OfferedGamepad[] = [];
  private page?: PageWindow;
  private readonly inTurn = newQueue();
  private crashes = 0;
  private readonly movingSlots = new Set<number>();
  private mayStillRumble = false;

  constructor(
    private readonly preload: string,
    private readonly window: LabWindow,
    private readonly engine: Engine,
    private readonly settings: SettingsFile,
  ) {
    super();
    engine.on('gamepad-write', (write) => this.write(write));
    settings.on('change', () => this.followSetting());
    window.browser.webContents.once('did-finish-load', () => this.followSetting());
    window.browser.on('closed', () => this.followSetting());
  }

  isOwnPage(frame: WebFrameMain | null): boolean {
    return this.page?.isOwnPage(frame) ?? false;
  }

  offer(gamepads: OfferedGamepad[]): void {
    if (this.mayStillRumble && gamepads.length > 0) {
      this.mayStillRumble = false;
      for (const { slot } of gamepads)
        this.write({ writeId: UNAWAITED_WRITE_ID, slot, amplitudes: [], sentEpochMs: Date.now() });
    }
    this.gamepads = gamepads;
    this.engine.host({ gamepads });
    this.emit('offer');
  }

  private write(write: GamepadWrite): void {
    this.page?.emit('gamepad-write', write);
    if (write.amplitudes.some(Boolean)) this.movingSlots.add(write.slot);
    else this.movingSlots.delete(write.slot);
  }

  private followSetting(): void {
    this.inTurn(async () => {
      const isWanted = this.settings.current.findsOtherGamepads && !this.window.browser.isDestroyed();
      return isWanted ? this.open() : this.close();
    }).catch((error: unknown) => log.error(error));
  }

  private open(): void {
    if (this.page) return;
    this.page = new PageWindow(GAMEPAD_PAGE_URL, this.preload, { show: false, width: 1, height: 1 });
    const { browser } = this.page;
    // Quitting closes every window at once, but this one must stay for the stops. It follows the lab's own.
    browser.on('close', (event) => event.preventDefault());
    // Changing windows from inside this event crashes some versions of Electron.
    browser.webContents.on('render-process-gone', () => setTimeout(() => this.replaceCrashedPage()));
    this.page.load().catch((error: unknown) => log.error(error));
  }

  private async close(): Promise<void> {
    if (!this.page) return;
    const pads = this.engine.devices.all.filter(({ route }) => route === 'gamepad-api');
    this.engine.stop(pads.flatMap(vibratorsOf));
    await endsWithin(this.engine.whenIdle(), STOPPING_MS);
    this.discardPage();
  }

  private discardPage(): void {
    this.offer([]);
    this.page?.browser.destroy();
    this.page = undefined;
    this.movingSlots.clear();
  }

  /** Chromium does not stop the motors of a page that has died, and shows a new page no pad before a button press. */
  private replaceCrashedPage(): void {
    log.error('The gamepad page is gone');
    if (this.movingSlots.size > 0) this.window.emit('notice', STILL_RUMBLING.text);
    this.mayStillRumble = true;
    this.discardPage();
    this.crashes++;
    if (this.crashes <= MAX_CRASHES) this.followSetting();
  }
}
