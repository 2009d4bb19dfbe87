<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { snappedTime } from '../../common/edit/snap';
import { t } from '../../common/language/translate';
import { clamp } from '../../common/numbers';
import type { Frame } from '../chart/frame';
import { ticksOf } from '../chart/time-ticks';
import { followPointer } from '../controls/follow-pointer';
import { focusTimeline } from '../core/focus';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useEditor } from './editor-store';
import RulerMarkers from './RulerMarkers.vue';
import RulerSlider from './RulerSlider.vue';
import { snappingFor } from './snapping';

const LABEL_PX = 44;

const { frame } = defineProps<{ frame: Frame }>();
const playBar = usePlayBar();
const editor = useEditor();
const ruler = useTemplateRef<HTMLElement>('ruler');
const ticks = computed(() =>
  ticksOf(frame).map((tick) => ({ ...tick, x: Math.round(frame.xOf(tick.timeMs)) })),
);
const marks = computed(() => ticks.value.map(({ x, label }) => `M${x + 0.5} 22v-${label ? 10 : 4}`).join(''));
const labels = computed(() => ticks.value.filter(({ x, label }) => label && x < frame.widthPx - LABEL_PX));
const loopStyle = computed(() => {
  const range = playBar.isLooping && (playBar.loopRange ?? { fromMs: 0, toMs: playBar.lengthMs });
  if (!range) return undefined;
  const [left, right] = [range.fromMs, range.toMs].map((timeMs) =>
    clamp(frame.xOf(timeMs), frame.left, frame.right),
  );
  return right > left ? { left: `${left}px`, width: `${right - left}px` } : undefined;
});

/** What it returns gives the snapped time under the pointer. */
function timeReader(): (event: PointerEvent) => number {
  const left = ruler.value?.getBoundingClientRect().left ?? 0;
  const snapping = snappingFor(frame, editor.shown);
  return (event) => snappedTime(frame.shownTimeAt(event.clientX - left), snapping(event));
}

function scrub(down: PointerEvent): void {
  if (down.shiftKey) return markLoop(down);
  const timeOf = timeReader();
  focusTimeline();
  void playBar.seek(timeOf(down));
  followPointer(down, { move: (event) => void playBar.seek(timeOf(event)) });
}

/** A drag from near an end of the loop moves that end. */
function markLoop(down: PointerEvent): void {
  const timeOf = timeReader();
  const pressedMs = timeOf(down);
  const { fromMs = NaN, toMs = NaN } = playBar.loopRange ?? {};
  const isNear = (timeMs: number): boolean => Math.abs(timeMs - pressedMs) < 8 * frame.msPerPixel;
  const anchorMs = isNear(fromMs) ? toMs : isNear(toMs) ? fromMs : pressedMs;
  focusTimeline();
  followPointer(down, {
    move: (event) =>
      playBar.loop({ fromMs: Math.min(anchorMs, timeOf(event)), toMs: Math.max(anchorMs, timeOf(event)) }),
    click: () => playBar.seek(pressedMs),
  });
}
</script>

<template>
  <div ref="ruler" class="ruler">
    <div
      class="strip"
      :title="t`Drag to loop a range`"
      data-testid="loop-strip"
      @pointerdown.left.prevent="markLoop"
    >
      <div v-if="loopStyle" class="loop" :style="loopStyle" />
    </div>
    <RulerSlider class="scale" :frame @pointerdown.left.prevent="scrub">
      <svg aria-hidden="true">
        <path :d="marks" />
        <text v-for="{ x, label } in labels" :key="label" :x="x + 7" y="13">{{ label }}</text>
      </svg>
    </RulerSlider>
    <RulerMarkers :frame />
  </div>
</template>

<style scoped>
.ruler {
  position: relative;
  flex: none;
  overflow: clip;
  border-block: 1px solid var(--line);
  background: var(--panel);
  touch-action: none;
}

.strip {
  position: relative;
  height: 18px;
  cursor: text;
}

.loop {
  position: absolute;
  inset-block: 2px 1px;
  border-inline: 3px solid var(--accent);
  border-radius: 3px;
  background: rgb(from var(--accent) r g b / 24%);
}

.scale {
  height: 22px;
  cursor: ew-resize;
  outline-offset: -2px;
}

svg {
  display: block;
  width: 100%;
  height: 100%;
  fill: var(--muted);
  font-size: 10px;
}

path {
  stroke: var(--line-strong);
}
</style>
