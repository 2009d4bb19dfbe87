import { type CommandName, commandOf, keyOf } from '../../common/ipc/commands';
import type { MenuItem } from './context-menu-store';
import { commitTypedField, focusedPane, type Pane } from './focus';
import { useNotices } from './notices-store';

/** What a feature does for each of its commands. */
export type Actions = Partial<Record<CommandName, () => unknown>>;

const usualActions: Actions = {};
const actionsByPane: Record<Pane, Actions> = { effect: {}, library: {} };

/** With a pane, the actions take the place of the usual ones while that pane has the focus. */
export function registerCommands(actions: Actions, pane?: Pane): void {
  Object.assign(pane ? actionsByPane[pane] : usualActions, actions);
}

/** A failure is reported until the command is run again. */
export function runCommand(name: CommandName): Promise<void> {
  const action = actionsByPane[focusedPane()][name] ?? usualActions[name];
  if (!action) throw new Error(`No feature has registered the command ${name}`);
  commitTypedField();
  return useNotices().attempt(name.startsWith('save-as') ? 'save' : name, action);
}

export const modifierName = (): string => (window.lab.platform === 'darwin' ? 'Cmd' : 'Ctrl');

/** The key that works anywhere, as people write it. */
export function chordOf(name: CommandName): string | undefined {
  const key = keyOf(name, window.lab.platform);
  return key && `${modifierName()}+${key.replace('Page', 'Page ')}`;
}

export const keyHintOf = (name: CommandName): string | undefined => commandOf(name).chartKey ?? chordOf(name);

export function commandItem(name: CommandName): MenuItem {
  return { label: commandOf(name).label.text, hint: keyHintOf(name), run: () => runCommand(name) };
}
