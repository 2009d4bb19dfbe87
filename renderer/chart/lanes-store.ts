import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { hasSides } from '../../common/effect/raster';
import { t } from '../../common/language/translate';
import type { Lane } from '../../common/panes';
import type { Actions } from '../core/commands';
import { useSetting } from '../core/settings-store';
import { useSounds } from '../sound/sounds-store';
import { useTabs } from '../tabs/tabs-store';

/** Which lanes the chart has, and how they share its height. */
export const useLanes = defineStore('lanes', () => {
  const tabs = useTabs();
  const savedWeights = useSetting('laneWeights');
  const folded = useSetting('foldedLanes');
  /** Apart from the setting, which is written only when a drag ends. */
  const weights = shallowRef(savedWeights.value);
  const areNeeded = computed(() => hasSides(tabs.active.effect.events));
  const areSided = computed(() => areNeeded.value || tabs.active.wantsSideLanes);
  const hasSound = computed(() => {
    const { soundFile } = tabs.active;
    return soundFile !== undefined && useSounds().summaries.get(soundFile.path)?.sampleRate !== 0;
  });
  const shown = computed((): Lane[] => [
    ...(hasSound.value ? (['sound'] as const) : []),
    ...(areSided.value ? (['left', 'right'] as const) : (['both'] as const)),
    'frequency',
  ]);

  function toggleSides(): void {
    if (areNeeded.value)
      throw new Error(t`This effect has sides, so it needs both lanes. Put its events on both sides first.`);
    tabs.active.wantsSideLanes = !tabs.active.wantsSideLanes;
  }

  function toggleFold(lane: Lane): void {
    const others = folded.value.filter((other) => other !== lane);
    folded.value = folded.value.includes(lane) ? others : [...others, lane];
  }

  function saveWeights(): void {
    savedWeights.value = weights.value;
  }

  function resetWeights(): void {
    weights.value = {};
    saveWeights();
  }

  return { shown, areSided, areNeeded, weights, folded, toggleSides, toggleFold, saveWeights, resetWeights };
});

export const LANE_COMMANDS = { 'side-lanes': () => useLanes().toggleSides() } satisfies Actions;
