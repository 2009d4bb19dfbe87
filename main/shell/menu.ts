import { Menu, type MenuItemConstructorOptions } from 'electron';
import { type CommandName, EXAMPLE_NAMES } from '../../common/ipc/commands';
import type { Emit } from '../../common/ipc/contract';

const isMac = process.platform === 'darwin';
const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };

export function installMenu(emit: Emit): void {
  const item = (label: string, command: CommandName, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    click: () => emit('command', command),
  });
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('Open…', 'open', 'CmdOrCtrl+O'),
        { label: 'Open Example', submenu: EXAMPLE_NAMES.map((name) => item(name, name)) },
        SEPARATOR,
        item('Export…', 'export', 'CmdOrCtrl+E'),
        SEPARATOR,
        item('Save as a Preset…', 'save-preset', 'CmdOrCtrl+Alt+S'),
        item('Import into the Library…', 'import', 'CmdOrCtrl+I'),
        item('Find a Preset', 'find-preset', 'CmdOrCtrl+F'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&Playback',
      submenu: [
        item('Play or Pause', 'play-pause'),
        item('Stop Everything', 'stop-all'),
        item('Loop', 'loop', 'CmdOrCtrl+L'),
      ],
    },
    {
      label: '&View',
      submenu: [
        item('Zoom In', 'zoom-in', 'CmdOrCtrl+='),
        item('Zoom Out', 'zoom-out', 'CmdOrCtrl+-'),
        item('Zoom to Fit', 'zoom-fit', 'CmdOrCtrl+0'),
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
