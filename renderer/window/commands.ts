import { type CommandName, commandOf } from '../../common/ipc/commands';
import { useLanes } from '../chart/lanes-store';
import { useView } from '../chart/view-store';
import { EDIT_COMMANDS } from '../editor/edit-commands';
import { useInspection } from '../json/inspection-store';
import { LIBRARY_COMMANDS, LIBRARY_EDIT_COMMANDS } from '../library/library-commands';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useNotices } from '../status/notices-store';
import { TAB_COMMANDS } from '../tabs/tab-commands';
import type { MenuItem } from './context-menu-store';
import { useFirstSteps } from '../inspector/first-steps-store';
import { useTabs } from '../tabs/tabs-store';
import { useDialogs } from './dialogs-store';
import { focusedPane } from './focus';
import { keyHintOf } from './key-hints';
import { useSettings } from './settings-store';
import { commitTypedField } from './typed-field';

type Actions = Record<CommandName, () => unknown>;

const ACTIONS: Actions = {
  ...TAB_COMMANDS,
  ...EDIT_COMMANDS,
  ...LIBRARY_COMMANDS,
  export: () => useDialogs().open('export'),
  'first-steps'() {
    useFirstSteps().isShown = true;
    useTabs().active.select([]);
    return useSettings().update({ sidePane: 'inspector' });
  },
  shortcuts: () => useDialogs().open('shortcuts'),
  fit: () => useInspection().fit(),
  'play-pause': () => usePlayBar().toggle(),
  'stop-all': () => usePlayBar().stopAll(),
  loop: () => usePlayBar().loop(usePlayBar().isLooping ? undefined : 'all'),
  'zoom-in': () => useView().zoomIn(),
  'zoom-out': () => useView().zoomOut(),
  'show-all': () => useView().showAll(),
  'side-lanes': () => useLanes().toggleSides(),
  'toggle-json': () =>
    useSettings().update({ sidePane: useSettings().current.sidePane === 'json' ? 'inspector' : 'json' }),
};

/** Undo and its like go to the pane that has the focus. A failure is reported until the command is run again. */
export function runCommand(name: CommandName): Promise<void> {
  const ofPane: Partial<Actions> = focusedPane() === 'library' ? LIBRARY_EDIT_COMMANDS : {};
  commitTypedField();
  return useNotices().attempt(name.startsWith('save-as') ? 'save' : name, ofPane[name] ?? ACTIONS[name]);
}

export function commandItem(name: CommandName): MenuItem {
  return { label: commandOf(name).label.text, hint: keyHintOf(name), run: () => runCommand(name) };
}
