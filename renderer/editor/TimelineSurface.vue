<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import { t } from '../../common/language/translate';
import type { Frame, Place } from '../chart/frame';
import { followPointer } from '../controls/follow-pointer';
import { useContextMenu } from '../core/context-menu-store';
import type { Palette } from '../core/palette';
import { usePresetList } from '../library/preset-list-store';
import { usePresets } from '../library/presets-store';
import { useTabs } from '../tabs/tabs-store';
import EventLayer from './EventLayer.vue';
import type { Box, Hit } from './hit-test';
import { usePen } from './pen-store';
import StretchHandles from './StretchHandles.vue';
import { doubleClick, gestureOf, hitOf, type Press, snappedTimeOf } from './timeline-gestures';
import { useTimelineKeys } from './timeline-keys';
import { timelineMenuFor } from './timeline-menu';
import { useTools } from './tools-store';

const CURSORS: Record<Hit['part'], string> = {
  body: 'grab',
  start: 'ew-resize',
  end: 'ew-resize',
  intensity: 'ns-resize',
  frequency: 'ns-resize',
  point: 'move',
};

const { frame } = defineProps<{ frame: Frame; palette: Palette }>();
const tabs = useTabs();
const pen = usePen();
const list = usePresetList();
const menu = useContextMenu();
const onKey = useTimelineKeys();
const surface = useTemplateRef<HTMLElement>('surface');
const box = shallowRef<Box>();
const hoverCursor = ref('');

const boxStyle = computed(() => {
  if (!box.value) return undefined;
  const { from, to } = box.value;
  const sides = {
    left: Math.min(from.x, to.x),
    top: Math.min(from.y, to.y),
    width: Math.abs(to.x - from.x),
    height: Math.abs(to.y - from.y),
  };
  return Object.fromEntries(Object.entries(sides).map(([name, px]) => [name, `${px}px`]));
});
const penLane = computed(() =>
  pen.stroke?.lane === 'frequency' ? 'frequency' : frame.lanesOf(pen.stroke?.lane ?? 'both')[0],
);
const penLine = computed(() =>
  pen.stroke?.points
    .map(({ timeMs, value }) => `${frame.xOf(timeMs)},${frame.yOf(penLane.value, value)}`)
    .join(' '),
);
const canStretch = computed(() => {
  const { selection, points } = tabs.active;
  return (
    selection.length > 1 &&
    points.length === 0 &&
    !box.value &&
    !pen.isHeld &&
    frame.lanesOf('both').length > 0
  );
});

function pressOf(down: MouseEvent): Press {
  const { left = 0, top = 0 } = surface.value?.getBoundingClientRect() ?? {};
  return { frame, down, placeOf: ({ clientX, clientY }): Place => ({ x: clientX - left, y: clientY - top }) };
}

function press(down: PointerEvent): void {
  // A value that is still being typed belongs to the selection as it is now.
  surface.value?.focus({ preventScroll: true });
  if (down.button <= 1) followPointer(down, gestureOf(pressOf(down), box));
}

function hover(event: PointerEvent): void {
  if (event.buttons !== 0) return;
  const hit = hitOf(pressOf(event));
  hoverCursor.value = hit ? CURSORS[hit.part] : '';
}

function showWherePresetLands(event: DragEvent): void {
  if (!list.dragged) return;
  event.preventDefault();
  event.stopPropagation();
  const atMs = snappedTimeOf(pressOf(event));
  box.value = {
    from: { x: frame.xOf(atMs), y: 0 },
    to: { x: frame.xOf(atMs + list.dragged.endMs), y: frame.heightPx },
  };
}

async function dropPreset(event: DragEvent): Promise<void> {
  box.value = undefined;
  if (!list.dragged) return;
  const atMs = snappedTimeOf(pressOf(event));
  const { events } = await usePresets().effectOf(list.dragged.id);
  useTools().insert(events, atMs);
  surface.value?.focus({ preventScroll: true });
}
</script>

<template>
  <div
    id="timeline"
    ref="surface"
    class="surface"
    role="application"
    :aria-label="t`Timeline`"
    :aria-description="
      t`Page Down and Page Up select events, the arrow keys change them, and T and C add one.`
    "
    tabindex="0"
    :style="{ cursor: pen.isHeld ? 'crosshair' : hoverCursor }"
    @keydown="onKey"
    @pointerdown="press"
    @pointermove="hover"
    @dblclick="doubleClick(pressOf($event))"
    @contextmenu="menu.open($event, timelineMenuFor(pressOf($event)))"
    @dragenter="showWherePresetLands"
    @dragover="showWherePresetLands"
    @dragleave="box = undefined"
    @drop="dropPreset"
  >
    <EventLayer class="events" :frame :palette />
    <StretchHandles v-if="canStretch" :frame />
    <div v-if="box" class="box" :style="boxStyle" />
    <svg v-if="pen.tip" class="pen" aria-hidden="true">
      <polyline :points="penLine" />
      <circle :cx="frame.xOf(pen.tip.timeMs)" :cy="frame.yOf(penLane, pen.tip.value)" r="3" />
    </svg>
    <div
      v-else-if="tabs.active.effect.events.length === 0"
      class="empty"
      :style="{ height: `${frame.heightPx * 0.8}px` }"
    >
      <p>
        <strong>{{ pen.isHeld ? t`Drag to draw a curve` : t`Double-click to add a tap` }}</strong>
        <span v-if="!pen.isHeld" class="muted">{{
          t`Or draw a curve, drag in a preset, or drop a sound or a haptic file.`
        }}</span>
      </p>
    </div>
  </div>
</template>

<style scoped>
.surface,
.pen {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}

.surface {
  overflow: clip;
  touch-action: none;
}

.surface:focus-visible {
  outline: 1px solid rgb(from var(--accent) r g b / 60%);
}

.events {
  position: absolute;
  display: flex;
}

.events,
.box,
.pen,
.empty {
  pointer-events: none;
}

.box {
  position: absolute;
  border: 1px solid var(--accent);
  background: rgb(from var(--accent) r g b / 8%);
}

.pen {
  fill: none;
  stroke: var(--text);
  stroke-linejoin: round;
  stroke-width: 2;
}

.empty {
  display: grid;
  place-items: center;
}

.empty p {
  display: grid;
  gap: 2px;
  max-width: 280px;
  padding: 12px 18px;
  border-radius: 10px;
  background: var(--surface);
  text-align: center;
}

strong {
  font-size: 14px;
  font-weight: 600;
}
</style>
