/** The first is what a first start shows. */
export const EXAMPLE_NAMES = ['Bow and arrow', 'Engine start', 'Heartbeat'] as const;
export type ExampleName = (typeof EXAMPLE_NAMES)[number];

export interface Command {
  label: string;
  /** With Ctrl, or Cmd on macOS. It works anywhere in the window. */
  key?: string;
  /** Alone, while the chart has the focus. */
  chartKey?: string;
}

/** What the menus and the keyboard can ask the window to do. */
export const COMMANDS = {
  new: { label: 'New', key: 'N' },
  open: { label: 'Open…', key: 'O' },
  save: { label: 'Save', key: 'S' },
  'save-as': { label: 'Save As…', key: 'Shift+S' },
  'save-as-preset-file': { label: 'Save As Preset File…' },
  export: { label: 'Export…', key: 'E' },
  'save-preset': { label: 'Add to the Library…', key: 'Shift+P' },
  import: { label: 'Import into the Library…', key: 'I' },
  'find-preset': { label: 'Find a Preset', key: 'F' },
  'close-tab': { label: 'Close Tab', key: 'W' },
  'duplicate-tab': { label: 'Duplicate Tab', key: 'Shift+D' },
  'next-tab': { label: 'Next Tab', key: 'PageDown' },
  'previous-tab': { label: 'Previous Tab', key: 'PageUp' },
  'flip-tabs': { label: 'Flip Between the Last Two Tabs', key: 'B' },
  undo: { label: 'Undo', key: 'Z' },
  redo: { label: 'Redo', key: 'Shift+Z' },
  cut: { label: 'Cut', key: 'X' },
  copy: { label: 'Copy', key: 'C' },
  paste: { label: 'Paste', key: 'V' },
  duplicate: { label: 'Duplicate', key: 'D' },
  delete: { label: 'Delete', chartKey: 'Delete' },
  selectAll: { label: 'Select All', key: 'A' },
  'select-points': { label: 'Select Their Points', chartKey: 'A' },
  'add-transient': { label: 'Add Transient', key: 'T', chartKey: 'T' },
  'add-continuous': { label: 'Add Continuous', key: 'Shift+T', chartKey: 'C' },
  'add-point': { label: 'Add Point', chartKey: 'P' },
  'add-marker': { label: 'Add Marker', chartKey: 'M' },
  'insert-preset': { label: 'Insert the Selected Preset', key: 'Shift+I' },
  draw: { label: 'Draw Freehand', chartKey: 'D' },
  split: { label: 'Split at the Playhead', key: 'K', chartKey: 'S' },
  join: { label: 'Join', key: 'Shift+K', chartKey: 'J' },
  'fade-in': { label: 'Fade In', chartKey: 'I' },
  'fade-out': { label: 'Fade Out', chartKey: 'O' },
  repeat: { label: 'Repeat', chartKey: 'R' },
  reverse: { label: 'Reverse' },
  'swap-sides': { label: 'Swap Sides' },
  'set-length': { label: 'End at the Playhead', chartKey: 'E' },
  fit: { label: 'Fit for OpenHarmony' },
  'play-pause': { label: 'Play or Pause' },
  'stop-all': { label: 'Stop Everything' },
  'feel-selection': { label: 'Feel the Selection', chartKey: 'Enter' },
  loop: { label: 'Loop', key: 'L' },
  'loop-selection': { label: 'Loop the Selection', key: 'Shift+L' },
  'zoom-in': { label: 'Zoom In', key: '=' },
  'zoom-out': { label: 'Zoom Out', key: '-' },
  'show-all': { label: 'Zoom to Fit', key: '0' },
  'side-lanes': { label: 'Left and Right Lanes' },
  'toggle-json': { label: 'Inspector or JSON', key: 'J' },
  shortcuts: { label: 'Keyboard Shortcuts', key: '/' },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;
export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];
export const commandOf = (name: CommandName): Command => COMMANDS[name];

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
  return command === 'redo' && platform === 'win32' ? 'Y' : commandOf(command).key;
}

export function commandOfChartKey(key: string): CommandName | undefined {
  return COMMAND_NAMES.find((name) => commandOf(name).chartKey?.toLowerCase() === key.toLowerCase());
}
