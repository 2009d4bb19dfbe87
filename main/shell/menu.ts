import { Menu, type MenuItemConstructorOptions } from 'electron';
import { type CommandName, COMMANDS, EXAMPLE_NAMES, keyOf, TEXT_COMMANDS } from '../../common/ipc/commands';
import type { Emit } from '../../common/ipc/contract';
import { INTERFACE_ZOOMS, THEMES } from '../../common/panes';
import type { Settings } from '../../common/settings';
import type { SettingsFile } from '../settings/settings-file';
import { showAbout } from './about';
import type { FileGrants } from './file-grants';
import { openLog } from './log';
import type { LabWindow } from './window';

type Item = MenuItemConstructorOptions;

const THEME_NAMES = { system: 'As the System', light: 'Light', dark: 'Dark' };
const isMac = process.platform === 'darwin';

/** On macOS the menu is the only way in which Cmd+V and the like reach a native dialog. The page behind gets nothing. */
function runCommand(window: LabWindow, name: CommandName): void {
  if (!window.hasSheet) window.emit('command', name);
  else if (TEXT_COMMANDS.some((command) => command === name)) Menu.sendActionToFirstResponder(`${name}:`);
}

function appearanceItems(settings: SettingsFile): Item[] {
  const choice = (label: string, checked: boolean, change: Partial<Settings>): Item => ({
    label,
    checked,
    type: 'radio',
    click: () => settings.remember(change),
  });
  const { current } = settings;
  const themes = THEMES.map((theme) => choice(THEME_NAMES[theme], theme === current.theme, { theme }));
  const zooms = INTERFACE_ZOOMS.map((percent) =>
    choice(`${percent} %`, percent === current.interfaceZoomPercent, { interfaceZoomPercent: percent }),
  );
  return [
    { label: 'Theme', submenu: themes },
    { label: 'Interface Zoom', submenu: zooms },
  ];
}

function templateOf(windowOf: () => LabWindow, settings: SettingsFile, grants: FileGrants): Item[] {
  const emit: Emit = (name, payload) => windowOf().emit(name, payload);
  const items = (...entries: (CommandName | '-' | Item)[]): Item[] =>
    entries.map((entry) => {
      if (entry === '-') return { type: 'separator' };
      if (typeof entry !== 'string') return entry;
      const key = keyOf(entry, process.platform);
      return {
        label: COMMANDS[entry].label,
        accelerator: key && `CmdOrCtrl+${key}`,
        click: () => runCommand(windowOf(), entry),
      };
    });
  // A single & would be taken for a mnemonic.
  const recent = settings.current.recentFiles.map((path) => ({
    label: path.replaceAll('&', '&&'),
    click: () => emit('open-file', grants.grant(path)),
  }));
  const clearRecent = {
    label: 'Clear the List',
    enabled: recent.length > 0,
    click: () => settings.remember({ recentFiles: [] }),
  };
  const examples = EXAMPLE_NAMES.map((label) => ({ label, click: () => emit('open-example', label) }));
  return [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        ...items(
          'new',
          'open',
          { label: 'Open Recent', submenu: [...recent, clearRecent] },
          { label: 'Open Example', submenu: examples },
          '-',
        ),
        ...items(
          'save',
          'save-as',
          'save-as-preset-file',
          'export',
          '-',
          'save-preset',
          'import',
          'find-preset',
          '-',
        ),
        ...items(
          'duplicate-tab',
          'close-tab',
          isMac ? { role: 'close', accelerator: 'Cmd+Shift+W' } : { role: 'quit' },
        ),
      ],
    },
    {
      label: '&Edit',
      submenu: items(
        'undo',
        'redo',
        '-',
        'cut',
        'copy',
        'paste',
        'duplicate',
        'delete',
        '-',
        'selectAll',
        'select-points',
      ),
    },
    {
      label: 'Effec&t',
      submenu: [
        ...items('add-transient', 'add-continuous', 'add-point', 'insert-preset', 'draw', '-'),
        ...items('split', 'join', 'fade-in', 'fade-out', 'repeat', 'reverse', 'swap-sides', '-'),
        ...items('add-marker', 'set-length', '-', 'fit'),
      ],
    },
    {
      label: '&Playback',
      submenu: items('play-pause', 'stop-all', 'feel-selection', '-', 'loop', 'loop-selection'),
    },
    {
      label: '&View',
      submenu: [
        ...items('zoom-in', 'zoom-out', 'show-all', '-', 'side-lanes', 'toggle-json', '-'),
        ...items('next-tab', 'previous-tab', 'flip-tabs', '-'),
        ...items(...appearanceItems(settings), { role: 'togglefullscreen' }),
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    {
      label: '&Help',
      role: 'help',
      submenu: [
        ...items('shortcuts', '-'),
        { label: 'Open the Log', click: () => void openLog() },
        { label: 'About Haptic Lab', click: () => void showAbout() },
      ],
    },
  ];
}

export function installMenu(windowOf: () => LabWindow, settings: SettingsFile, grants: FileGrants): void {
  const install = (): void =>
    Menu.setApplicationMenu(Menu.buildFromTemplate(templateOf(windowOf, settings, grants)));
  settings.on('change', ({ recentFiles }, before) => {
    if (recentFiles !== before.recentFiles) install();
  });
  install();
}
