/** The first is what a first start shows. */
export const EXAMPLE_NAMES = ['Bow and arrow', 'Engine start', 'Heartbeat'] as const;
export type ExampleName = (typeof EXAMPLE_NAMES)[number];

/** What the menu and the keyboard can ask the window to do: each one's label, and its key with Ctrl, or Cmd on macOS. */
export const COMMANDS = {
  new: ['New', 'N'],
  open: ['Open…', 'O'],
  save: ['Save', 'S'],
  'save-as': ['Save As…', 'Shift+S'],
  export: ['Export…', 'E'],
  'save-preset': ['Add to the Library…', 'Shift+P'],
  import: ['Import into the Library…', 'I'],
  'find-preset': ['Find a Preset', 'F'],
  'close-tab': ['Close Tab', 'W'],
  'duplicate-tab': ['Duplicate Tab', 'Shift+D'],
  'next-tab': ['Next Tab', 'Tab'],
  'previous-tab': ['Previous Tab', 'Shift+Tab'],
  undo: ['Undo', 'Z'],
  redo: ['Redo', 'Shift+Z'],
  cut: ['Cut', 'X'],
  copy: ['Copy', 'C'],
  paste: ['Paste', 'V'],
  duplicate: ['Duplicate', 'D'],
  delete: ['Delete', undefined],
  selectAll: ['Select All', 'A'],
  'add-transient': ['Add Transient', 'T'],
  'add-continuous': ['Add Continuous', 'Shift+T'],
  'insert-preset': ['Insert the Selected Preset', 'Shift+I'],
  reverse: ['Reverse', undefined],
  'swap-sides': ['Swap Sides', undefined],
  fit: ['Fit for OpenHarmony', undefined],
  'play-pause': ['Play or Pause', undefined],
  'stop-all': ['Stop Everything', undefined],
  loop: ['Loop', 'L'],
  'loop-selection': ['Loop the Selection', 'Shift+L'],
  'flip-tabs': ['Flip Between the Last Two Tabs', 'B'],
  'zoom-in': ['Zoom In', '='],
  'zoom-out': ['Zoom Out', '-'],
  'show-all': ['Zoom to Fit', '0'],
  'toggle-json': ['Inspector or JSON', 'J'],
} as const;

export type CommandName = keyof typeof COMMANDS;

/** In a text field these belong to the text. They are named as `webContents` names them. */
export const TEXT_COMMANDS = [
  'undo',
  'redo',
  'cut',
  'copy',
  'paste',
  'delete',
  'selectAll',
] as const satisfies CommandName[];

export function keyOf(command: CommandName, platform: string): string | undefined {
  return command === 'redo' && platform === 'win32' ? 'Y' : COMMANDS[command][1];
}
