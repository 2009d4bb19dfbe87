import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Preset } from '../../common/preset';

export const usePresets = defineStore('presets', () => {
  const all = shallowRef<Preset[]>([]);
  void window.lab.request('presets:list').then((presets) => (all.value = presets));
  return { all };
});
