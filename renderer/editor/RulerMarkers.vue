<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, useTemplateRef, watch } from 'vue';
import { withLength, withMarker, withoutMarker } from '../../common/edit/markers';
import { snappedTime } from '../../common/edit/snap';
import { type Effect, effectLengthMs } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import type { Frame } from '../chart/frame';
import { followPointer } from '../controls/follow-pointer';
import { useContextMenu } from '../core/context-menu-store';
import { focusTimeline } from '../core/focus';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';
import { useEditor } from './editor-store';
import { snappingFor } from './snapping';
import { useTools } from './tools-store';

const { frame } = defineProps<{ frame: Frame }>();
const tabs = useTabs();
const editor = useEditor();
const playBar = usePlayBar();
const menu = useContextMenu();
const nameField = useTemplateRef<HTMLInputElement[]>('nameField');
const { renamedMarker: renamed } = storeToRefs(useTools());
const isInView = (timeMs: number): boolean => timeMs >= frame.range.fromMs && timeMs <= frame.range.toMs;
const endMs = computed(() => (editor.draft ? effectLengthMs(editor.draft) : tabs.active.signal.lengthMs));

/** A name has the room up to the next marker. */
const markers = computed(() => {
  const inOrder = (editor.shown.markers ?? [])
    .map((marker, index) => ({ ...marker, index, x: frame.xOf(marker.timeMs) }))
    .filter(({ timeMs }) => isInView(timeMs))
    .sort((first, second) => first.timeMs - second.timeMs);
  return inOrder
    .map((marker, place) => ({
      ...marker,
      roomPx: (inOrder.at(place + 1)?.x ?? frame.widthPx) - marker.x - 2,
    }))
    .sort((first, second) => first.index - second.index);
});

function drag(down: PointerEvent, fromMs: number, edit: (effect: Effect, timeMs: number) => Effect): void {
  const { effect } = tabs.active;
  const snapping = snappingFor(frame, effect, { exceptMs: fromMs });
  followPointer(down, {
    move(event) {
      const timeMs = snappedTime(fromMs + (event.clientX - down.clientX) * frame.msPerPixel, snapping(event));
      editor.sketch(effect, () => edit(effect, timeMs));
    },
    release: editor.commitDraft,
    click: () => playBar.seek(fromMs),
    end: editor.dropDraft,
  });
}

const moving =
  (index: number) =>
  (effect: Effect, timeMs: number): Effect =>
    withMarker(effect, index, { timeMs });

function nudge({ shiftKey }: KeyboardEvent, index: number, timeMs: number, direction: number): void {
  editor.apply(
    (effect) => moving(index)(effect, timeMs + direction * (shiftKey ? 10 : 1)),
    `marker ${index}`,
  );
}

function startRenaming(index: number): void {
  renamed.value = index;
}

function rename({ target }: Event): void {
  const index = renamed.value;
  if (index === undefined) return;
  editor.apply((effect) => withMarker(effect, index, { name: (target as HTMLInputElement).value }));
}

function stopRenaming(): void {
  renamed.value = undefined;
  focusTimeline();
}

function remove(index: number): void {
  editor.apply((effect) => withoutMarker(effect, index));
  focusTimeline();
}

function showMenu(event: MouseEvent, index: number): void {
  menu.open(event, [
    { label: t`Rename`, hint: 'F2', run: () => startRenaming(index) },
    { label: t`Delete`, hint: 'Delete', run: () => remove(index) },
  ]);
}

watch([() => tabs.active, () => tabs.active.snapshot], () => (renamed.value = undefined), { flush: 'sync' });
watch(
  renamed,
  (index) => {
    const field = nameField.value?.at(0);
    field?.focus();
    field?.select();
    // Its marker is out of view.
    if (index !== undefined && !field) renamed.value = undefined;
  },
  { flush: 'post' },
);
</script>

<template>
  <div
    v-if="endMs > 0 && isInView(endMs)"
    class="end"
    data-testid="end"
    :title="t`The end. Drag it past the last event to end in silence.`"
    :style="{ left: `${frame.xOf(endMs)}px` }"
    @pointerdown.left.prevent="drag($event, endMs, withLength)"
  />
  <template v-for="{ index, name, timeMs, x, roomPx } in markers" :key="index">
    <input
      v-if="index === renamed"
      ref="nameField"
      type="text"
      class="marker small"
      :aria-label="t`Name of the marker`"
      data-commits
      :value="name"
      :style="{ left: `${Math.min(x, frame.widthPx - 130)}px` }"
      @change="rename"
      @keydown.enter.prevent="(rename($event), stopRenaming())"
      @keydown.esc.stop="stopRenaming"
      @blur="renamed = undefined"
    />
    <button
      v-else
      type="button"
      class="marker clip small"
      :title="t`${name}, at ${timeMs} ms. Double-click to rename it.`"
      :style="{ left: `${x}px`, maxWidth: `${Math.min(160, roomPx)}px` }"
      @pointerdown.left="drag($event, timeMs, moving(index))"
      @dblclick="startRenaming(index)"
      @contextmenu.stop="showMenu($event, index)"
      @keydown.enter="playBar.seek(timeMs)"
      @keydown.f2="startRenaming(index)"
      @keydown.delete="remove(index)"
      @keydown.left.prevent="nudge($event, index, timeMs, -1)"
      @keydown.right.prevent="nudge($event, index, timeMs, 1)"
    >
      {{ name }}
    </button>
  </template>
</template>

<style scoped>
.marker,
.end {
  position: absolute;
  top: 1px;
}

button.marker {
  min-width: 8px;
  height: 16px;
  padding: 0 6px 0 5px;
  border-left: 2px solid var(--muted);
  border-radius: 0 4px 4px 0;
  background: var(--line);
  font-weight: 500;
  line-height: 16px;
  cursor: grab;
}

input.marker[type='text'] {
  z-index: 1;
  width: 128px;
  height: 18px;
  padding: 0 4px;
  border-radius: 4px;
}

.end {
  width: 11px;
  height: 16px;
  margin-left: -10px;
  background: var(--muted);
  clip-path: polygon(100% 0, 100% 100%, 82% 100%, 82% 75%, 0 40%, 82% 0);
  cursor: ew-resize;
}

.end:hover {
  background: var(--accent);
}
</style>
