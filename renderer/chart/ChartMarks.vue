<script setup lang="ts">
import { computed } from 'vue';
import type { Box } from '../editor/use-timeline-pointer';
import { usePlayBar } from '../play-bar/play-bar-store';
import type { Frame } from './frame';

const { frame, box } = defineProps<{ frame: Frame; box?: Box }>();
const playBar = usePlayBar();

function rectangle(x: number, otherX: number, y: number, otherY: number): Record<string, string> {
  return {
    left: `${Math.min(x, otherX)}px`,
    top: `${Math.min(y, otherY)}px`,
    width: `${Math.abs(otherX - x)}px`,
    height: `${Math.abs(otherY - y)}px`,
  };
}

const loop = computed(() => {
  const range = playBar.loopRange;
  if (!range || range.toMs < frame.range.fromMs || range.fromMs > frame.range.toMs) return undefined;
  return rectangle(
    Math.max(frame.left, frame.xOf(range.fromMs)),
    Math.min(frame.right, frame.xOf(range.toMs)),
    frame.top,
    frame.bottom + 4,
  );
});
</script>

<template>
  <div v-if="loop" class="loop" :style="loop" />
  <div v-if="box" class="box" :style="rectangle(box.from.x, box.to.x, box.from.y, box.to.y)" />
</template>

<style scoped>
div {
  position: absolute;
  background: rgb(from var(--accent) r g b / 7%);
  pointer-events: none;
}

.loop {
  border-bottom: 4px solid var(--accent);
}

.box {
  border: 1px solid var(--accent);
}
</style>
