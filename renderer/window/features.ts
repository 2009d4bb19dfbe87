import type { CommandName } from '../../common/ipc/commands';
import { LANE_COMMANDS } from '../chart/lanes-store';
import { VIEW_COMMANDS } from '../chart/view-store';
import { registerCommands } from '../core/commands';
import { useDialogs } from '../core/dialogs-store';
import { EDIT_COMMANDS } from '../editor/edit-commands';
import { IN_LIBRARY_PRESET_COMMANDS, PRESET_COMMANDS } from '../editor/preset-commands';
import { INSPECTOR_COMMANDS } from '../inspector/first-steps-store';
import { JSON_COMMANDS } from '../json/inspection-store';
import { IN_LIBRARY_COMMANDS, LIBRARY_COMMANDS } from '../library/library-commands';
import { PLAY_COMMANDS } from '../play-bar/play-bar-store';
import { TAB_COMMANDS } from '../tab-bar/tab-commands';

/** Its type makes a command that no feature carries out a compile error. */
const EVERY_COMMAND: Record<CommandName, () => unknown> = {
  ...PLAY_COMMANDS,
  ...LIBRARY_COMMANDS,
  ...VIEW_COMMANDS,
  ...LANE_COMMANDS,
  ...JSON_COMMANDS,
  ...TAB_COMMANDS,
  ...EDIT_COMMANDS,
  ...PRESET_COMMANDS,
  ...INSPECTOR_COMMANDS,
  export: () => useDialogs().open('export'),
  shortcuts: () => useDialogs().open('shortcuts'),
};

/** From here on, any part of the page can run any feature's command without importing that feature. */
export function registerFeatures(): void {
  registerCommands(EVERY_COMMAND);
  registerCommands({ ...IN_LIBRARY_COMMANDS, ...IN_LIBRARY_PRESET_COMMANDS }, 'library');
}
