<script setup lang="ts">
import { useVirtualList } from '@vueuse/core';
import { computed, watch } from 'vue';
import { t } from '../../common/language/translate';
import { clamp } from '../../common/numbers';
import { useContextMenu } from '../core/context-menu-store';
import GroupRow from './GroupRow.vue';
import { editSelected, selectionMenu, trashSelected } from './library-commands';
import { audition, openPreset } from './open-presets';
import { type Row, usePresetList } from './preset-list-store';
import PresetRow from './PresetRow.vue';
import { usePresets } from './presets-store';

const ROW_PX = 36;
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
const menu = useContextMenu();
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

function play(row: Row): unknown {
  list.select(row);
  return row.preset && audition(row.preset);
}

function toggleGroup(row: Row): void {
  list.select(row);
  if (row.group) list.setOpen(row.group.key, !list.isOpen(row.group));
}

function click(row: Row, { shiftKey, ctrlKey, metaKey, detail: clicks }: MouseEvent): unknown {
  if (shiftKey || ctrlKey || metaKey) return list.select(row, shiftKey ? 'range' : 'toggle');
  return clicks > 1 && row.preset ? openPreset(row.preset) : play(row);
}

/** It selects without playing, so the tab that is shown stays. */
function showMenu(event: MouseEvent, row?: Row): void {
  if (row?.preset && !list.selectedIds.has(row.preset.id)) list.select(row);
  if (list.selected.length > 0) menu.open(event, selectionMenu());
}

function startDrag({ dataTransfer }: DragEvent, { preset }: Row): void {
  list.dragged = preset;
  dataTransfer?.setData('application/x-haptic-lab-preset', preset?.id ?? '');
}

function fold({ group, preset }: Row): void {
  if (!group) return;
  if (preset) list.select({ key: group.key, group });
  else list.setOpen(group.key, false);
}

function actionFor({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): (() => unknown) | undefined {
  const step = STEPS[key];
  if (list.rows.length === 0 || ctrlKey || metaKey) return undefined;
  if (step) {
    const next = list.rows[clamp(list.activeIndex + step, 0, list.rows.length - 1)];
    return shiftKey ? () => list.select(next, 'range') : () => play(next);
  }
  if (key === 'Delete' || key === 'Backspace') return trashSelected;
  if (key === 'F2') return editSelected;
  if (list.activeIndex < 0) return undefined;
  const active = list.rows[list.activeIndex];
  const { group, preset } = active;
  if (key === 'ArrowLeft') return () => fold(active);
  if (key === 'ArrowRight' && group) return () => list.setOpen(group.key, true);
  if (key === 'f' && preset && !preset.trashed) return () => presets.toggleFavourite(preset);
  if (key !== 'Enter') return undefined;
  return preset ? () => openPreset(preset) : () => toggleGroup(active);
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
    :role="list.rows.length ? 'treegrid' : 'group'"
    :aria-label="t`Presets`"
    :aria-multiselectable="list.rows.length ? true : undefined"
    :aria-rowcount="list.rows.length || undefined"
    :aria-activedescendant="activeRowId"
    tabindex="0"
    @keydown="press"
    @contextmenu.self="showMenu"
    @focusin="containerProps.ref.value?.focus()"
  >
    <div v-bind="wrapperProps">
      <template v-for="{ data: row, index } in shown" :key="row.key">
        <PresetRow
          v-if="row.preset"
          :id="`preset-${index}`"
          :preset="row.preset"
          :class="{ cursor: index === list.activeIndex }"
          :aria-rowindex="index + 1"
          :aria-level="row.group ? 2 : 1"
          :aria-selected="list.selectedIds.has(row.preset.id)"
          draggable="true"
          @click="click(row, $event)"
          @contextmenu="showMenu($event, row)"
          @dragstart="startDrag($event, row)"
          @dragend="list.dragged = undefined"
          @play="play(row)"
          @favourite="presets.toggleFavourite(row.preset)"
        />
        <GroupRow
          v-else-if="row.group"
          :id="`preset-${index}`"
          :group="row.group"
          :is-open="list.isOpen(row.group)"
          :class="{ cursor: index === list.activeIndex }"
          :aria-rowindex="index + 1"
          @click="toggleGroup(row)"
        />
      </template>
    </div>
    <p v-if="list.rows.length === 0" class="muted">
      <template v-if="!presets.state">{{ t`Reading the library…` }}</template>
      <template v-else-if="list.query">{{ t`No preset matches.` }}</template>
      <template v-else-if="list.filter === 'trash'">{{ t`The trash is empty.` }}</template>
      <template v-else-if="list.filter === 'favourites'">{{ t`Star a preset to find it here.` }}</template>
      <template v-else>{{ t`Add the open effect with +, or drop files here.` }}</template>
    </p>
  </div>
</template>

<style scoped>
.presets {
  flex: 1;
  contain: strict;
}

.presets:focus-visible:has(.cursor) {
  outline: none;
}

.presets:focus-visible .cursor {
  box-shadow: 0 0 0 1.5px var(--accent) inset;
}

p {
  padding: 8px 12px;
}
</style>
