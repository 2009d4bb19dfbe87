import { translatable, translate } from '../../common/language/translate';

/** Asks in a native dialog. Gives the button that was pressed, in English, or undefined for Cancel. */
export async function ask<const Button extends string>(
  message: string,
  detail: string,
  buttons: Button[],
  cancel: string = translatable('Cancel'),
): Promise<Button | undefined> {
  const labels = [...buttons, cancel].map(translate);
  return buttons.at(await window.lab.request('app:ask', { message, detail, buttons: labels }));
}
