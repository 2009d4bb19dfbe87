import { useEventListener } from '@vueuse/core';
import type { CommandName } from '../common/ipc/commands';
import { useDialogs } from './stores/dialogs';
import { useLibraryWork } from './stores/library-work';
import { useOpening } from './stores/opening';
import { useTransport } from './stores/transport';
import { useView } from './stores/view';

const TYPING =
  'textarea, select, [role=menuitem], [contenteditable], input:not([type=range], [type=number], [type=radio])';

/** Space belongs to a control that is typed in, or to a button that the keyboard has reached. */
function ownsSpace(target: EventTarget | null, isFocusByPointer: boolean): boolean {
  if (!(target instanceof Element)) return false;
  if (target.matches('button, summary, [type=checkbox]')) return !isFocusByPointer;
  return target.matches(TYPING);
}

/** Connects the menu and the keys that work everywhere to what they do. */
export function useCommands(): void {
  const [opening, transport, view] = [useOpening(), useTransport(), useView()];
  const commands: Record<CommandName, () => unknown> = {
    open: opening.pickFile,
    export: () => useDialogs().open('export'),
    'Bow and arrow': () => opening.openExample('Bow and arrow'),
    'Engine start': () => opening.openExample('Engine start'),
    Heartbeat: () => opening.openExample('Heartbeat'),
    'save-preset': () => useDialogs().open('save-preset'),
    import: () => useLibraryWork().pickAndImport('files'),
    'find-preset': () => document.getElementById('preset-search')?.focus(),
    'play-pause': transport.toggle,
    'stop-all': transport.stopAll,
    loop: () => (transport.isLooping = !transport.isLooping),
    'zoom-in': view.zoomIn,
    'zoom-out': view.zoomOut,
    'zoom-fit': view.fit,
  };
  window.lab.on('command', (name) => void commands[name]());

  let isFocusByPointer = false;
  useEventListener('pointerdown', () => (isFocusByPointer = true), { capture: true });
  useEventListener('keydown', (event) => {
    if (event.key === 'Tab') isFocusByPointer = false;
    if (event.key === 'Escape') void transport.stopAll();
    if (event.key !== ' ' || ownsSpace(event.composedPath()[0], isFocusByPointer)) return;
    event.preventDefault();
    if (!event.repeat) void transport.toggle();
  });
}
