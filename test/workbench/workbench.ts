// The page's stores, joined to main's real handlers. See README.md.
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createPinia, disposePinia, setActivePinia } from 'pinia';
import { expect, onTestFinished, vi } from 'vitest';
import { effectScope } from 'vue';
import { REQUESTS } from '../../common/ipc/contract';
import { RecoveryFile } from '../../main/settings/recovery-file';
import { SettingsFile } from '../../main/settings/settings-file';
import { FileGrants } from '../../main/shell/file-grants';
import { FileInbox } from '../../main/shell/file-inbox';
import { allHandlers } from '../../main/shell/handlers/all';
import { useView } from '../../renderer/chart/view-store';
import { runCommand } from '../../renderer/core/commands';
import { workIn } from '../../renderer/core/focus';
import { useNotices } from '../../renderer/core/notices-store';
import { useDevices } from '../../renderer/devices/devices-store';
import { useEditor } from '../../renderer/editor/editor-store';
import { receiveFiles } from '../../renderer/files/file-drops';
import { useInspection } from '../../renderer/json/inspection-store';
import { usePresets } from '../../renderer/library/presets-store';
import { usePlayBar } from '../../renderer/play-bar/play-bar-store';
import { useTabSound } from '../../renderer/sound/tab-sound-store';
import { useTabs } from '../../renderer/tabs/tabs-store';
import { registerFeatures } from '../../renderer/window/features';
import { startTabs } from '../../renderer/window/start-tabs';
import { scratchFile, scratchFolder } from '../support/files';
import { continuous, ohosFile, read, transient } from '../support/ohos';
import { simulatedEngine } from '../support/simulated-engine';
import { seat, User } from './electron';
import { startState } from './page';
import { endThreads } from './threads';

/** These end only as the engine's time passes. */
const LASTING_REQUESTS = ['devices:test', 'motion:measure'];
const STEP_MS = 10;

/** Stands for the window, and for the IPC between main and the page. */
class Wiring {
  events = new EventEmitter();
  underWay = new Set();
  /** Counts messages either way, to tell when all is quiet. */
  traffic = 0;
  browser = Object.assign(new EventEmitter(), {
    title: '',
    isClosed: false,
    webContents: new EventEmitter(),
    setTitle: (title) => (this.browser.title = title),
    setDocumentEdited() {},
    setRepresentedFilename() {},
    isDestroyed: () => false,
    close: () => (this.browser.isClosed = true),
  });

  emit = (name, payload) => {
    this.traffic++;
    const copy = structuredClone(payload);
    queueMicrotask(() => this.events.emit(name, copy));
  };

  on = (name, listener) => void this.events.on(name, listener);

  request = async (name, payload) => {
    const checked = REQUESTS[name].payload.parse(structuredClone(payload));
    const reply = Promise.resolve().then(() => this.handlers[name](checked));
    this.traffic++;
    if (!LASTING_REQUESTS.includes(name)) this.underWay.add(reply);
    return structuredClone(await reply.finally(() => this.underWay.delete(reply)));
  };
}

/** `isBare` leaves out all but the tabs, for a test that starts hundreds of times. Its caller ends it with `crash`. */
export async function startWorkbench({ home, pads, files = [], user = new User(), isBare = false }) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  const settings = new SettingsFile(home);
  const simulated = await simulatedEngine(pads, [], () => settings.current.tunings);
  const wiring = new Wiring();
  const grants = new FileGrants();
  const inbox = new FileInbox(grants);
  for (const file of files) inbox.add(file);
  const gamepadHost = Object.assign(new EventEmitter(), { gamepads: [] });
  const recovery = new RecoveryFile(home);
  const { engine } = simulated;
  const handlers = allHandlers({ window: wiring, engine, settings, recovery, grants, inbox, gamepadHost });
  wiring.handlers = isBare ? { ...handlers, 'library:follow'() {} } : handlers;
  seat(user);
  globalThis.window = {
    lab: { platform: 'linux', request: wiring.request, on: wiring.on },
    addEventListener: wiring.on,
  };
  Object.assign(startState, { damage: undefined }, await wiring.request('app:start'));

  const pinia = setActivePinia(createPinia());
  const scope = effectScope();
  scope.run(() => {
    workIn('effect');
    registerFeatures();
    startTabs();
    // The page's components would have started these.
    if (!isBare)
      for (const useStore of [useDevices, useEditor, useInspection, useTabSound, useView]) useStore();
  });
  const tabs = useTabs();

  async function settle() {
    for (let before; before !== wiring.traffic;) {
      before = wiring.traffic;
      await Promise.allSettled(wiring.underWay);
      // Frames come, and what waits for one goes on.
      vi.advanceTimersByTime(1);
      await nextTurn();
    }
  }

  async function wait(durationMs) {
    await settle();
    for (let leftMs = durationMs; leftMs > 0; leftMs -= STEP_MS) {
      const stepMs = Math.min(leftMs, STEP_MS);
      vi.advanceTimersByTime(stepMs);
      await simulated.clock.advance(stepMs);
    }
    await settle();
  }

  /** Gives the action's result, once all that it set off has ended. */
  async function after(action) {
    const result = await action;
    await settle();
    return result;
  }

  /** Nothing gets a last word. */
  function crash() {
    wiring.events.removeAllListeners();
    handlers['disk:follow']([]);
    for (const path of tabs.list.flatMap(({ soundFile }) => soundFile?.path ?? []))
      handlers['sound:close'](path);
    endThreads();
    scope.stop();
    disposePinia(pinia);
    vi.useRealTimers();
  }

  wiring.on('open-file', (file) => void receiveFiles([file]));
  await after(wiring.request('app:listening'));
  return {
    ...{
      home,
      user,
      tabs,
      settings,
      engine,
      pad: simulated.pad,
      browser: wiring.browser,
      handlers: wiring.handlers,
    },
    ...{ settle, wait, after, crash, emit: wiring.emit, playBar: usePlayBar(), presets: usePresets() },
    async run(...commands) {
      for (const command of commands) await after(runCommand(command));
    },
    open: (...paths) => after(receiveFiles(paths.map((path) => grants.grant(path)))),
    /** The files and the library are looked at again, so no test waits for the system to report a change. */
    focus() {
      wiring.events.emit('focus');
      wiring.browser.emit('focus');
      return settle();
    },
    quit: () => after(wiring.browser.emit('close', { preventDefault() {} })),
    names: () => tabs.list.map(({ origin, isPreview }) => `${origin.name}${isPreview ? ' (preview)' : ''}`),
    notice: () => useNotices().list.at(-1)?.message,
    presetNamed: (name) => usePresets().withTrash.find((preset) => preset.name === name),
  };
}

/** The workbench, for the length of the test. `restart` kills it, and gives the next start in the same home. */
export async function openLab({ home = scratchFolder(), ...options } = {}) {
  const lab = await startWorkbench({ home, ...options });
  let isRunning = true;
  function end() {
    if (isRunning) lab.crash();
    isRunning = false;
  }
  onTestFinished(end);
  function restart(nextOptions) {
    end();
    return openLab({ home, ...nextOptions });
  }
  return { ...lab, restart };
}

/** The workbench on a file of its own. `saved` runs Save, and gives the effect that the file then holds. */
export async function openFile(
  content = ohosFile(continuous(100, 300, 60, 0), transient(952, 50, 0)),
  { name = 'effect.json', ...options } = {},
) {
  const path = scratchFile(name, content);
  const lab = await openLab({ ...options, files: [path] });
  async function saved() {
    await lab.run('save');
    expect(lab.tabs.active.isEdited).toBe(false);
    return read(readFileSync(path)).effect;
  }
  return { ...lab, path, saved };
}
