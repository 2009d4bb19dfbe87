import { defineStore } from 'pinia';
import { shallowRef } from 'vue';

export interface MenuItem {
  label: string;
  hint?: string;
  isDisabled?: boolean;
  isChecked?: boolean;
  run(): unknown;
}

export type MenuEntry = MenuItem | 'separator';

export interface OpenMenu {
  id: number;
  x: number;
  y: number;
  entries: MenuEntry[];
  /** It gets the focus back. */
  opener: Element | null;
}

/** On macOS a click with Ctrl is a right click. */
export const isByKeyboard = ({ button, ctrlKey }: MouseEvent): boolean => button !== 2 && !ctrlKey;

/** The one menu that is open over the page. */
export const useContextMenu = defineStore('context-menu', () => {
  const current = shallowRef<OpenMenu>();
  let nextId = 0;

  function openAt(x: number, y: number, entries: MenuEntry[]): void {
    current.value = { id: nextId++, x, y, entries, opener: document.activeElement };
  }

  function openBelow(element: Element, entries: MenuEntry[]): void {
    const { left, top, height } = element.getBoundingClientRect();
    openAt(left, top + Math.min(height, 40), entries);
  }

  function open(event: MouseEvent, entries: MenuEntry[]): void {
    event.preventDefault();
    if (isByKeyboard(event)) openBelow(event.currentTarget as Element, entries);
    else openAt(event.clientX, event.clientY, entries);
  }

  return { current, open, openBelow };
});
