import { phrase, type Phrase, translatable } from '../language/translate';

/** The first is what a first start shows. */
export const EXAMPLE_NAMES = [
  translatable('Bow and arrow'),
  translatable('Engine start'),
  translatable('Heartbeat'),
] as const;
export type ExampleName = (typeof EXAMPLE_NAMES)[number];

export interface Command {
  label: Phrase;
  /** With Ctrl, or Cmd on macOS. It works anywhere in the window. */
  key?: string;
  /** Alone, while the chart has the focus. */
  chartKey?: string;
}

/** What the menus and the keyboard can ask the window to do. */
export const COMMANDS = {
  new: { label: phrase`New`, key: 'N' },
  open: { label: phrase`Open…`, key: 'O' },
  save: { label: phrase`Save`, key: 'S' },
  'save-as': { label: phrase`Save As…`, key: 'Shift+S' },
  'save-as-preset-file': { label: phrase`Save As Preset File…` },
  export: { label: phrase`Export…`, key: 'E' },
  'save-preset': { label: phrase`Add to the Library…`, key: 'Shift+P' },
  import: { label: phrase`Import into the Library…`, key: 'I' },
  'find-preset': { label: phrase`Find a Preset`, key: 'F' },
  'close-tab': { label: phrase`Close Tab`, key: 'W' },
  'duplicate-tab': { label: phrase`Duplicate Tab`, key: 'Shift+D' },
  'next-tab': { label: phrase`Next Tab`, key: 'PageDown' },
  'previous-tab': { label: phrase`Previous Tab`, key: 'PageUp' },
  'flip-tabs': { label: phrase`Flip Between the Last Two Tabs`, key: 'B' },
  undo: { label: phrase`Undo`, key: 'Z' },
  redo: { label: phrase`Redo`, key: 'Shift+Z' },
  cut: { label: phrase`Cut`, key: 'X' },
  copy: { label: phrase`Copy`, key: 'C' },
  paste: { label: phrase`Paste`, key: 'V' },
  duplicate: { label: phrase`Duplicate`, key: 'D' },
  delete: { label: phrase`Delete`, chartKey: 'Delete' },
  selectAll: { label: phrase`Select All`, key: 'A' },
  'select-points': { label: phrase`Select Their Points`, chartKey: 'A' },
  'add-transient': { label: phrase`Add Transient`, key: 'T', chartKey: 'T' },
  'add-continuous': { label: phrase`Add Continuous`, key: 'Shift+T', chartKey: 'C' },
  'add-point': { label: phrase`Add Point`, chartKey: 'P' },
  'add-marker': { label: phrase`Add Marker`, chartKey: 'M' },
  'insert-preset': { label: phrase`Insert the Selected Preset`, key: 'Shift+I' },
  draw: { label: phrase`Draw Freehand`, chartKey: 'D' },
  split: { label: phrase`Split at the Playhead`, key: 'K', chartKey: 'S' },
  join: { label: phrase`Join`, key: 'Shift+K', chartKey: 'J' },
  'fade-in': { label: phrase`Fade In`, chartKey: 'I' },
  'fade-out': { label: phrase`Fade Out`, chartKey: 'O' },
  repeat: { label: phrase`Repeat`, chartKey: 'R' },
  reverse: { label: phrase`Reverse` },
  'swap-sides': { label: phrase`Swap Sides` },
  'set-length': { label: phrase`End at the Playhead`, chartKey: 'E' },
  fit: { label: phrase`Fit for OpenHarmony` },
  'play-pause': { label: phrase`Play or Pause` },
  'stop-all': { label: phrase`Stop Everything` },
  'feel-selection': { label: phrase`Feel the Selection`, chartKey: 'Enter' },
  loop: { label: phrase`Loop`, key: 'L' },
  'loop-selection': { label: phrase`Loop the Selection`, key: 'Shift+L' },
  'zoom-in': { label: phrase`Zoom In`, key: '=' },
  'zoom-out': { label: phrase`Zoom Out`, key: '-' },
  'show-all': { label: phrase`Zoom to Fit`, key: '0' },
  'side-lanes': { label: phrase`Left and Right Lanes` },
  'toggle-json': { label: phrase`Inspector or JSON`, key: 'J' },
  'first-steps': { label: phrase`First Steps` },
  shortcuts: { label: phrase`Keyboard Shortcuts`, key: '/' },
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
