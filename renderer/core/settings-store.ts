import { defineStore } from 'pinia';
import { computed, shallowRef, type WritableComputedRef } from 'vue';
import type { Settings } from '../../common/settings';
import { startState } from './start-state';

export const useSettings = defineStore('settings', () => {
  const current = shallowRef(startState.settings);

  function update(change: Partial<Settings>): Promise<void> {
    current.value = { ...current.value, ...change };
    return window.lab.request('settings:update', change);
  }

  return { current, update };
});

/** One setting, for `v-model`. */
export function useSetting<Key extends keyof Settings>(key: Key): WritableComputedRef<Settings[Key]> {
  const settings = useSettings();
  return computed({
    get: () => settings.current[key],
    set: (value) => void settings.update({ [key]: value }),
  });
}
