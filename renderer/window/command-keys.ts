import { useEventListener } from '@vueuse/core';
import { type CommandName, COMMANDS, keyOf, TEXT_COMMANDS } from '../../common/ipc/commands';
import { runCommand } from './commands';
import { useDialogs } from './dialogs-store';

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

function commandOf({ key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): CommandName | undefined {
  const { platform } = window.lab;
  if (altKey || !(platform === 'darwin' ? metaKey : ctrlKey)) return undefined;
  const pressed = `${shiftKey && /^\w$/.test(key) ? 'Shift+' : ''}${key === '+' ? '=' : key.toUpperCase()}`;
  return (Object.keys(COMMANDS) as CommandName[]).find((name) =>
    [platform, 'win32', 'linux'].some((system) => keyOf(name, system) === pressed),
  );
}

/** Space belongs to a control that is typed in, or to a button that the keyboard has reached. */
function ownsSpace(isFocusByPointer: boolean): boolean {
  const focus = document.activeElement;
  if (focus?.matches('button, [type=checkbox]')) return !isFocusByPointer;
  return focus?.matches(`:is(${TEXT_FIELD}, select, [role=menuitem]):not([type=number])`) ?? false;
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

  let isFocusByPointer = false;
  useEventListener('pointerdown', () => (isFocusByPointer = true), { capture: true });
  useEventListener('keydown', (event) => {
    if (event.key === 'Tab') isFocusByPointer = false;
    if (event.key === 'Escape') run('stop-all');
    const isPlayKey = event.key === ' ' && !dialogs.current && !ownsSpace(isFocusByPointer);
    const name = isPlayKey ? 'play-pause' : commandOf(event);
    if (!name || event.defaultPrevented || textCommandOf(name)) return;
    // This also keeps the menu from running it a second time.
    event.preventDefault();
    if (!isPlayKey || !event.repeat) run(name);
  });
}
