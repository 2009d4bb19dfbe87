/** A press that moves no further than this is a click. */
const CLICK_PX = 3;

export interface Gesture {
  move?(event: PointerEvent): void;
  release?(): unknown;
  click?(): unknown;
  /** Comes last, also when Escape or the system has cancelled the gesture. */
  end?(): void;
}

/** Follows one press of the pointer to its end. */
export function followPointer(down: PointerEvent, gesture: Gesture): void {
  const element = down.currentTarget as HTMLElement;
  const listening = new AbortController();
  const { signal } = listening;
  let hasMoved = false;

  function end(): void {
    listening.abort();
    gesture.end?.();
  }

  function move(event: PointerEvent): void {
    hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > CLICK_PX;
    if (hasMoved) gesture.move?.(event);
  }

  function release(): void {
    try {
      void (hasMoved ? gesture.release?.() : gesture.click?.());
    } finally {
      end();
    }
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end();
  }

  element.setPointerCapture(down.pointerId);
  // On the window, since what was pressed may leave the page in mid-drag.
  window.addEventListener('pointermove', move, { signal });
  window.addEventListener('pointerup', release, { signal });
  window.addEventListener('pointercancel', end, { signal });
  window.addEventListener('keydown', cancelOnEscape, { signal, capture: true });
}
