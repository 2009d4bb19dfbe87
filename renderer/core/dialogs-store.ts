import { defineStore } from 'pinia';
import { ref } from 'vue';
import { translatable, translate } from '../../common/language/translate';

export type DialogName =
  | 'export'
  | 'save-preset'
  | 'edit-presets'
  | 'export-presets'
  | 'report'
  | 'shortcuts'
  | 'rename-tab'
  | 'measure';

/** Which dialog is open. There is one at a time. */
export const useDialogs = defineStore('dialogs', () => {
  const current = ref<DialogName>();
  const open = (name: DialogName): void => {
    current.value ??= name;
  };
  const close = (): void => (current.value = undefined);
  return { current, open, close };
});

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
