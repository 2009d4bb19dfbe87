/** What the first key of a composition reports, before `isComposing` is set. */
const INPUT_METHOD_KEY_CODE = 229;

/** Enter, Escape, Space and the arrows pick among an input method's candidates, and must then do nothing else. */
export function leaveKeysToInputMethod(): void {
  const stopIfComposing = (event: KeyboardEvent): void => {
    if (event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE) event.stopImmediatePropagation();
  };
  window.addEventListener('keydown', stopIfComposing, { capture: true });
}
