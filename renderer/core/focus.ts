import { useEventListener } from '@vueuse/core';

export type Pane = 'effect' | 'library';

let pane: Pane = 'effect';

/** The pane that was last worked in. A dialog, a menu or a button that turns itself off does not change it. */
export const focusedPane = (): Pane => pane;

export function workIn(next: Pane): void {
  pane = next;
}

export function followFocus(): void {
  function note({ target }: Event): void {
    const marked = target instanceof Element ? target.closest<HTMLElement>('[data-pane]') : null;
    if (marked) workIn(marked.dataset.pane as Pane);
  }
  useEventListener(['focusin', 'pointerdown'], note, { capture: true });
}

export const focusTimeline = (): void => document.getElementById('timeline')?.focus({ preventScroll: true });

/** What is typed in a field counts before it is saved, undone or left behind. */
export function commitTypedField(): void {
  const focus = document.activeElement;
  if (focus?.matches('input[type=number], input[data-commits]')) focus.dispatchEvent(new Event('change'));
}
