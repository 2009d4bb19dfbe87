/** What is typed in a field counts before it is saved, undone or left behind. */
export function commitTypedField(): void {
  const focus = document.activeElement;
  if (focus?.matches('input[type=number], input[data-commits]')) focus.dispatchEvent(new Event('change'));
}
