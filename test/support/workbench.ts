import { EventEmitter } from 'node:events';
import { createPinia, disposePinia, setActivePinia } from 'pinia';
import { vi } from 'vitest';
import { effectScope } from 'vue';
import { REQUESTS } from '../../common/ipc/contract';
import { DEFAULT_SETTINGS } from '../../common/settings';
import { RecoveryFile } from '../../main/settings/recovery-file';
import { FileGrants } from '../../main/shell/file-grants';
import { restoreTabs, tabHandlers } from '../../main/shell/handlers/tabs';
import { startState } from '../../renderer/core/start-state';
import { followOutsideChanges } from '../../renderer/files/outside-changes';
import { keepTabs } from '../../renderer/tabs/keep-tabs';
import { inTurn, useTabs } from '../../renderer/tabs/tabs-store';

/**
 * The page's tabs, joined to main's real handlers and real files, in one process. Electron takes seconds to start, and
 * this a few ms, so a test can crash it hundreds of times. It needs fake timers and the caller's mocks.
 * `user` stands for the native dialogs.
 */
export function startWorkbench(home, user) {
  const events = new EventEmitter();
  const grants = new FileGrants();
  const recovery = new RecoveryFile(home);
  const handlers = {
    ...tabHandlers(recovery, grants, (name, payload) => queueMicrotask(() => events.emit(name, payload))),
    'files:add-recent': () => {},
    'files:pick-save': () => grants.grant(user.pickToSave()),
    'app:ask': ({ message, buttons }) => buttons.indexOf(user.answer(message, buttons)),
  };
  const lab = {
    on: (name, listener) => events.on(name, listener),
    request: async (name, payload) => handlers[name](REQUESTS[name].payload.parse(structuredClone(payload))),
  };
  vi.stubGlobal('window', { lab, addEventListener: lab.on });
  Object.assign(startState, { settings: DEFAULT_SETTINGS, ...restoreTabs(recovery, grants) });
  const pinia = setActivePinia(createPinia());
  const scope = effectScope();
  scope.run(() => {
    keepTabs();
    followOutsideChanges(() => {});
  });
  return {
    tabs: useTabs(),
    grant: (path) => grants.grant(path),
    /** Lets all that is under way finish, with the files looked at again as when the window gets the focus. */
    async settle() {
      events.emit('focus');
      await vi.advanceTimersByTimeAsync(0);
      await inTurn(async () => {});
    },
    /** Nothing gets a last word. */
    crash() {
      events.removeAllListeners();
      handlers['disk:follow']([]);
      scope.stop();
      disposePinia(pinia);
      vi.clearAllTimers();
    },
  };
}
