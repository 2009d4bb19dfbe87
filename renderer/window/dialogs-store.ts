import { defineStore } from 'pinia';
import { ref } from 'vue';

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
