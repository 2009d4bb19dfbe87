<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { peaksOf } from '../../common/effect/outline';
import { t } from '../../common/language/translate';
import { clamp } from '../../common/numbers';
import { followPointer } from '../controls/follow-pointer';
import { useTabs } from '../tabs/tabs-store';
import { useView } from './view-store';

const COLUMNS = 400;

const tabs = useTabs();
const view = useView();
const track = useTemplateRef<HTMLElement>('track');
const lengthMs = computed(() => tabs.active.signal.lengthMs);
const extentMs = computed(() => Math.max(lengthMs.value * 1.05, view.range.toMs));
const percentOf = (timeMs: number): string => `${(100 * timeMs) / extentMs.value}%`;
const path = computed(() => {
  const peaks = peaksOf(tabs.active.signal, { fromMs: 0, toMs: lengthMs.value }, COLUMNS);
  const tops = peaks.map(
    ({ left, right }) => `V${100 - Math.round(Math.max(left.intensity, right.intensity))}h1`,
  );
  return `M0 100${tops.join('')}V100z`;
});

function panWithin(fromMs: number, limitMs = extentMs.value): void {
  view.panTo(clamp(fromMs, 0, limitMs - view.spanMs));
}

function drag(down: PointerEvent): void {
  const { left = 0, width = 1 } = track.value?.getBoundingClientRect() ?? {};
  const limitMs = extentMs.value;
  const timeAt = (clientX: number): number => (limitMs * (clientX - left)) / width;
  const pressedMs = timeAt(down.clientX);
  if (pressedMs < view.range.fromMs || pressedMs > view.range.toMs) panWithin(pressedMs - view.spanMs / 2);
  const { fromMs } = view.range;
  followPointer(down, { move: ({ clientX }) => panWithin(fromMs + timeAt(clientX) - pressedMs, limitMs) });
}
</script>

<template>
  <div class="overview">
    <div
      ref="track"
      class="track"
      role="scrollbar"
      tabindex="0"
      :aria-label="t`Overview`"
      aria-controls="timeline"
      aria-orientation="horizontal"
      :aria-valuenow="Math.round((100 * view.range.fromMs) / (extentMs - view.spanMs || 1))"
      @pointerdown.left="drag"
      @dblclick="view.showAll"
      @keydown.left.prevent="panWithin(view.range.fromMs - view.spanMs / 5)"
      @keydown.right.prevent="panWithin(view.range.fromMs + view.spanMs / 5)"
      @keydown.home.prevent="panWithin(0)"
      @keydown.end.prevent="panWithin(Infinity)"
    >
      <svg
        :viewBox="`0 0 ${COLUMNS} 100`"
        preserveAspectRatio="none"
        aria-hidden="true"
        :style="{ width: percentOf(lengthMs) }"
      >
        <path :d="path" />
      </svg>
      <div class="window" :style="{ left: percentOf(view.range.fromMs), width: percentOf(view.spanMs) }" />
    </div>
  </div>
</template>

<style scoped>
.overview {
  flex: none;
  padding: 3px 16px 3px 38px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}

.track {
  position: relative;
  height: 22px;
  touch-action: none;
}

svg {
  display: block;
  height: 100%;
  padding: 3px 0;
  fill: var(--intensity);
  opacity: 0.55;
}

.window {
  position: absolute;
  inset-block: 0;
  min-width: 6px;
  border: 1px solid var(--accent);
  border-radius: 4px;
  background: rgb(from var(--accent) r g b / 14%);
  cursor: grab;
}
</style>
