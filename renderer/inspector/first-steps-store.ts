import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { Actions } from '../core/commands';
import { useSetting, useSettings } from '../core/settings-store';
import { useTabs } from '../tabs/tabs-store';

/** The card shows by itself on the first start only. Help brings it back. */
export const useFirstSteps = defineStore('first-steps', () => {
  const hasSeen = useSetting('hasSeenFirstSteps');
  const isShown = ref(!hasSeen.value);
  if (isShown.value) hasSeen.value = true;
  return { isShown };
});

export const INSPECTOR_COMMANDS = {
  'first-steps'() {
    useFirstSteps().isShown = true;
    useTabs().active.select([]);
    return useSettings().update({ sidePane: 'inspector' });
  },
} satisfies Actions;
