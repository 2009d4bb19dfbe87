/** Asks in a native dialog. Gives the button that was pressed, or undefined for Cancel. */
export async function ask<const Button extends string>(
  message: string,
  detail: string,
  buttons: Button[],
  cancel = 'Cancel',
): Promise<Button | undefined> {
  return buttons.at(await window.lab.request('app:ask', { message, detail, buttons: [...buttons, cancel] }));
}
