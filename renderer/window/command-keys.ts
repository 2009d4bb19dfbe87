import { useEventListener } from '@vueuse/core';
import { COMMAND_NAMES, type CommandName, keyOf, TEXT_COMMANDS } from '../../common/ipc/commands';
import { runCommand } from '../core/commands';
import { useDialogs } from '../core/dialogs-store';
import { followFocus } from '../core/focus';

const TEXT_FIELD = 'textarea, [contenteditable], input:is([type=text], [type=search], [type=number])';

/** The JSON pane and the inspector's numbers share the effect's history. Other fields have their own. */
function textCommandOf(name: CommandName): (typeof TEXT_COMMANDS)[number] | undefined {
  const focus = document.activeElement;
  const isShared =
    (name === 'undo' || name === 'redo') && focus?.matches('.cm-content, .inspector [type=number]');
  return focus?.matches(TEXT_FIELD) && !isShared
    ? TEXT_COMMANDS.find((command) => command === name)
    : undefined;
}

function commandOfChord({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): CommandName | undefined {
  const { platform } = window.lab;
  if (ctrlKey && key === 'Tab') return shiftKey ? 'previous-tab' : 'next-tab';
  if (altKey || !(platform === 'darwin' ? metaKey : ctrlKey)) return undefined;
  const pressed = `${shiftKey && /^\w$/.test(key) ? 'Shift+' : ''}${key === '+' ? '=' : key}`.toUpperCase();
  return COMMAND_NAMES.find((name) =>
    [platform, 'win32', 'linux'].some((system) => keyOf(name, system)?.toUpperCase() === pressed),
  );
}

/** Escape closes a dialog, a menu or a popover, or clears a search, and then does nothing else. */
function isEscapeTaken({ target }: KeyboardEvent): boolean {
  const isSearch = target instanceof HTMLInputElement && target.type === 'search' && target.value !== '';
  return isSearch || document.querySelector('.dialog, .popover') !== null;
}

/** Space belongs to a control that is typed in, or to a button that the keyboard has reached. */
function ownsSpace(isFocusByPointer: boolean): boolean {
  const focus = document.activeElement;
  if (focus?.matches('button, [type=checkbox]')) return !isFocusByPointer;
  return focus?.matches(`:is(${TEXT_FIELD}, select, [role^=menu]):not([type=number])`) ?? false;
}

/** What the first key of a composition reports, before `isComposing` is set. */
const INPUT_METHOD_KEY_CODE = 229;

/** Enter, Escape, Space and the arrows pick among an input method's candidates, and must then do nothing else. */
export function leaveKeysToInputMethod(): void {
  const stopIfComposing = (event: KeyboardEvent): void => {
    if (event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE) event.stopImmediatePropagation();
  };
  window.addEventListener('keydown', stopIfComposing, { capture: true });
}

/** Connects the menu, and the keys that work everywhere, to the commands. */
export function useCommandKeys(): void {
  const dialogs = useDialogs();

  function run(name: CommandName): void {
    if (!dialogs.current || name === 'stop-all') void runCommand(name);
  }

  window.lab.on('command', (name) => {
    const textCommand = textCommandOf(name);
    if (textCommand) void window.lab.request('app:edit-text', textCommand);
    else run(name);
  });

  followFocus();
  let isFocusByPointer = false;
  let wasEscapeTaken = false;
  useEventListener('pointerdown', () => (isFocusByPointer = true), { capture: true });
  // Before whatever it closes has gone.
  useEventListener('keydown', (event) => (wasEscapeTaken = event.key === 'Escape' && isEscapeTaken(event)), {
    capture: true,
  });
  useEventListener('keydown', (event) => {
    if (event.key === 'Tab') isFocusByPointer = false;
    if (event.key === 'Escape' && !wasEscapeTaken) {
      // If the chart has used it to let go of something, the playhead stays, but no motor runs on.
      if (event.defaultPrevented) void window.lab.request('engine:silence');
      else run('stop-all');
    }
    // macOS has no key of its own for this.
    if (event.key === 'F10' && event.shiftKey) {
      event.preventDefault();
      event.target?.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true }));
    }
    const isPlayKey = event.key === ' ' && !dialogs.current && !ownsSpace(isFocusByPointer);
    const name = isPlayKey ? 'play-pause' : commandOfChord(event);
    if (!name || event.defaultPrevented || textCommandOf(name)) return;
    // This also keeps the menu from running it a second time.
    event.preventDefault();
    if (!isPlayKey || !event.repeat) run(name);
  });
}
