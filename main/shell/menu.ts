import { Menu, type MenuItemConstructorOptions } from 'electron';
import { type CommandName, COMMANDS, EXAMPLE_NAMES, keyOf, TEXT_COMMANDS } from '../../common/ipc/commands';
import type { Emit } from '../../common/ipc/contract';
import { LANGUAGE_CHOICES } from '../../common/language/languages';
import { phrase, t, translate } from '../../common/language/translate';
import { INTERFACE_ZOOMS, THEMES } from '../../common/panes';
import type { Settings } from '../../common/settings';
import { languageOfVariable } from '../settings/choose-language';
import type { SettingsFile } from '../settings/settings-file';
import { showAbout } from './about';
import type { FileGrants } from './file-grants';
import { changeLanguage } from './language';
import { openLog } from './log';
import type { LabWindow } from './window';

type Item = MenuItemConstructorOptions;

const THEME_NAMES = { system: phrase`As the System`, light: phrase`Light`, dark: phrase`Dark` };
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
  const themes = THEMES.map((theme) => choice(THEME_NAMES[theme].text, theme === current.theme, { theme }));
  const zooms = INTERFACE_ZOOMS.map((percent) =>
    choice(`${percent} %`, percent === current.interfaceZoomPercent, { interfaceZoomPercent: percent }),
  );
  return [
    { label: t`Theme`, submenu: themes },
    { label: t`Interface Zoom`, submenu: zooms },
  ];
}

/** Each language is named in itself, so that it can be found from the other. */
function languageItem(windowOf: () => LabWindow, settings: SettingsFile): Item {
  const label = 'Language / 语言';
  if (languageOfVariable())
    return { label, submenu: [{ label: t`Set by HAPTIC_LAB_LANGUAGE`, enabled: false }] };
  const names = { system: t`As the System`, en: 'English', 'zh-CN': '简体中文' };
  const submenu = LANGUAGE_CHOICES.map((choice): Item => ({
    label: names[choice],
    type: 'radio',
    checked: choice === settings.current.language,
    click: () => void changeLanguage(windowOf(), settings, choice),
  }));
  return { label, submenu };
}

// Electron's own labels for macOS's two menus are English in every language.
const macAppMenu = (): MenuItemConstructorOptions => ({
  role: 'appMenu',
  submenu: [
    { role: 'about', label: t`About Haptic Lab` },
    { type: 'separator' },
    { role: 'services', label: t`Services` },
    { type: 'separator' },
    { role: 'hide', label: t`Hide Haptic Lab` },
    { role: 'hideOthers', label: t`Hide Others` },
    { role: 'unhide', label: t`Show All` },
    { type: 'separator' },
    { role: 'quit', label: t`Quit Haptic Lab` },
  ],
});

const macWindowMenu = (): MenuItemConstructorOptions => ({
  role: 'windowMenu',
  label: t`Window`,
  submenu: [
    { role: 'minimize', label: t`Minimize` },
    { role: 'zoom', label: t`Zoom` },
    { type: 'separator' },
    { role: 'front', label: t`Bring All to Front` },
  ],
});

function templateOf(windowOf: () => LabWindow, settings: SettingsFile, grants: FileGrants): Item[] {
  const emit: Emit = (name, payload) => windowOf().emit(name, payload);
  const items = (...entries: (CommandName | '-' | Item)[]): Item[] =>
    entries.map((entry) => {
      if (entry === '-') return { type: 'separator' };
      if (typeof entry !== 'string') return entry;
      const key = keyOf(entry, process.platform);
      return {
        label: COMMANDS[entry].label.text,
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
    label: t`Clear the List`,
    enabled: recent.length > 0,
    click: () => settings.remember({ recentFiles: [] }),
  };
  const examples = EXAMPLE_NAMES.map((name) => ({
    label: translate(name),
    click: () => emit('open-example', name),
  }));
  return [
    ...(isMac ? [macAppMenu()] : []),
    {
      label: t`&File`,
      submenu: [
        ...items(
          'new',
          'open',
          { label: t`Open Recent`, submenu: [...recent, clearRecent] },
          { label: t`Open Example`, submenu: examples },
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
          isMac
            ? { role: 'close', label: t`Close Window`, accelerator: 'Cmd+Shift+W' }
            : { role: 'quit', label: t`Quit` },
        ),
      ],
    },
    {
      label: t`&Edit`,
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
      label: t`Effec&t`,
      submenu: [
        ...items('add-transient', 'add-continuous', 'add-point', 'insert-preset', 'draw', '-'),
        ...items('split', 'join', 'fade-in', 'fade-out', 'repeat', 'reverse', 'swap-sides', '-'),
        ...items('add-marker', 'set-length', '-', 'fit'),
      ],
    },
    {
      label: t`&Playback`,
      submenu: items('play-pause', 'stop-all', 'feel-selection', '-', 'loop', 'loop-selection'),
    },
    {
      label: t`&View`,
      submenu: [
        ...items('zoom-in', 'zoom-out', 'show-all', '-', 'side-lanes', 'toggle-json', '-'),
        ...items('next-tab', 'previous-tab', 'flip-tabs', '-'),
        ...items(...appearanceItems(settings), languageItem(windowOf, settings), {
          role: 'togglefullscreen',
          label: t`Toggle Full Screen`,
        }),
      ],
    },
    ...(isMac ? [macWindowMenu()] : []),
    {
      label: t`&Help`,
      role: 'help',
      submenu: [
        ...items('first-steps', 'shortcuts', '-'),
        { label: t`Open the Log`, click: () => void openLog() },
        { label: t`About Haptic Lab`, click: () => void showAbout() },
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
