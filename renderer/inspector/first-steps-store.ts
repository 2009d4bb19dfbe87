import { defineStore } from 'pinia';
import { ref } from 'vue';
import { useSetting } from '../window/settings-store';

/** The card shows by itself on the first start only. Help brings it back. */
export const useFirstSteps = defineStore('first-steps', () => {
  const hasSeen = useSetting('hasSeenFirstSteps');
  const isShown = ref(!hasSeen.value);
  if (isShown.value) hasSeen.value = true;
  return { isShown };
});
