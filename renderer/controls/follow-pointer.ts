/** A press that moves no further than this is a click. */
const CLICK_PX = 3;

export interface Gesture {
  move?(event: PointerEvent): void;
  release?(): unknown;
  click?(): unknown;
  /** Comes last, also when Escape or the system has cancelled the gesture. */
  end?(): void;
}

const distancePx = (from: PointerEvent, to: PointerEvent): number =>
  Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY);

/** Follows one press of the pointer to its end. */
export function followPointer(down: PointerEvent, gesture: Gesture): void {
  const element = down.currentTarget as HTMLElement;
  const listening = new AbortController();
  const { signal } = listening;
  /** Absent while the press may still be a click. */
  let lastMove: PointerEvent | undefined;

  function end(): void {
    listening.abort();
    gesture.end?.();
  }

  function moveTo(event: PointerEvent): void {
    if (!lastMove && distancePx(down, event) <= CLICK_PX) return;
    lastMove = event;
    gesture.move?.(event);
  }

  /** When another window comes or goes in mid-drag, Chromium reports where the system's pointer rests, with no button down. */
  function move(event: PointerEvent): void {
    if (event.buttons !== 0) moveTo(event);
  }

  function release(up: PointerEvent): void {
    try {
      if (distancePx(lastMove ?? down, up) > 0) moveTo(up);
      void (lastMove ? gesture.release?.() : gesture.click?.());
    } finally {
      end();
    }
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end();
  }

  // On the window, since what was pressed may leave the page in mid-drag, or lose the capture.
  function on(
    type: `pointer${'down' | 'move' | 'up' | 'cancel'}`,
    listener: (event: PointerEvent) => void,
  ): void {
    const listenToOwn = (event: PointerEvent): void => {
      if (event.pointerId === down.pointerId) listener(event);
    };
    window.addEventListener(type, listenToOwn, { signal, capture: type === 'pointerdown' });
  }

  element.setPointerCapture(down.pointerId);
  on('pointermove', move);
  on('pointerup', release);
  on('pointercancel', end);
  // The release went to another window, so the press has no known end.
  on('pointerdown', end);
  window.addEventListener('keydown', cancelOnEscape, { signal, capture: true });
}
