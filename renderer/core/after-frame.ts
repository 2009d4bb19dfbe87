/** Calls back once the next frame has been painted. */
export function afterFrame(callback: () => unknown): void {
  requestAnimationFrame(() => setTimeout(callback));
}
