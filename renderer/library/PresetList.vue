<script setup lang="ts">
import { useVirtualList } from '@vueuse/core';
import { computed, watch } from 'vue';
import type { PresetSummary } from '../../common/library/preset';
import { clamp } from '../../common/numbers';
import { useDialogs } from '../window/dialogs-store';
import PresetRow from './PresetRow.vue';
import { audition, openPreset } from './open-presets';
import { usePresetList } from './preset-list-store';
import { usePresets } from './presets-store';

const ROW_PX = 38;
const STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

const presets = usePresets();
const list = usePresetList();
const dialogs = useDialogs();
const {
  list: shown,
  containerProps,
  wrapperProps,
  scrollTo,
} = useVirtualList(
  computed(() => list.rows),
  { itemHeight: ROW_PX, overscan: 4 },
);
const activeRowId = computed(() =>
  shown.value.some(({ index }) => index === list.activeIndex) ? `preset-${list.activeIndex}` : undefined,
);

watch(
  () => [list.query, list.filter, list.order],
  () => scrollTo(0),
);
watch(
  () => list.activeIndex,
  (index) => {
    const box = containerProps.ref.value;
    if (box && index >= 0)
      box.scrollTop = clamp(box.scrollTop, (index + 1) * ROW_PX - box.clientHeight, index * ROW_PX);
  },
);

function play(preset: PresetSummary): Promise<void> {
  list.select(preset.id);
  return audition(preset);
}

async function click(preset: PresetSummary, { shiftKey, ctrlKey, metaKey }: MouseEvent): Promise<void> {
  list.select(preset.id, shiftKey ? 'range' : ctrlKey || metaKey ? 'toggle' : 'only');
  if (!shiftKey && !ctrlKey && !metaKey) await audition(preset);
}

function actionFor({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): (() => unknown) | undefined {
  const active = list.rows[list.activeIndex] as PresetSummary | undefined;
  const own = list.selected.filter(({ builtIn, trashed }) => !builtIn && !trashed);
  const step = STEPS[key];
  if (list.rows.length === 0) return undefined;
  if (step) {
    const next = list.rows[clamp(list.activeIndex + step, 0, list.rows.length - 1)];
    return shiftKey ? () => list.select(next.id, 'range') : () => play(next);
  }
  if (ctrlKey || metaKey) return key === 'a' ? list.selectAll : undefined;
  if (key === 'Delete' || key === 'Backspace') return () => presets.trash(own);
  if (key === 'F2' && own.length > 0) return () => dialogs.open('edit-presets');
  if (key === 'f' && active && !active.trashed) return () => presets.toggleFavourite(active);
  return key === 'Enter' && active ? () => openPreset(active) : undefined;
}

function press(event: KeyboardEvent): unknown {
  const action = actionFor(event);
  if (action) event.preventDefault();
  return action?.();
}
</script>

<template>
  <div
    v-bind="containerProps"
    class="presets"
    :role="list.rows.length ? 'grid' : 'group'"
    aria-label="Presets"
    :aria-multiselectable="list.rows.length ? true : undefined"
    :aria-rowcount="list.rows.length || undefined"
    :aria-activedescendant="activeRowId"
    tabindex="0"
    @keydown="press"
    @focusin="containerProps.ref.value?.focus()"
  >
    <div v-bind="wrapperProps">
      <PresetRow
        v-for="{ data: preset, index } in shown"
        :id="`preset-${index}`"
        :key="preset.id"
        :preset
        :aria-rowindex="index + 1"
        :aria-selected="list.selectedIds.has(preset.id)"
        @click="click(preset, $event)"
        @dblclick="openPreset(preset)"
        @play="play(preset)"
        @favourite="presets.toggleFavourite(preset)"
      />
    </div>
    <p v-if="list.rows.length === 0" class="muted">
      <template v-if="!presets.state">Reading the library…</template>
      <template v-else-if="list.query">No preset matches.</template>
      <template v-else-if="list.filter === 'trash'">The trash is empty.</template>
      <template v-else-if="list.filter === 'favourites'">Star a preset to find it here.</template>
      <template v-else>Save the open effect with +, or drop files here.</template>
    </p>
  </div>
</template>

<style scoped>
.presets {
  flex: 1;
  contain: strict;
}

p {
  padding: 8px 12px;
}
</style>
