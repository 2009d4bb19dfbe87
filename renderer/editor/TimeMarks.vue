<script setup lang="ts">
import { computed } from 'vue';
import { effectLengthMs } from '../../common/effect/effect';
import { clamp } from '../../common/numbers';
import type { Frame } from '../chart/frame';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useEditor } from './editor-store';

const { frame } = defineProps<{ frame: Frame }>();
const playBar = usePlayBar();
const editor = useEditor();

function band(fromMs: number, toMs: number): Record<string, string> {
  const [left, right] = [fromMs, toMs].map((timeMs) => clamp(frame.xOf(timeMs), frame.left, frame.widthPx));
  return { left: `${left}px`, width: `${right - left}px` };
}

const endMs = computed(() => effectLengthMs(editor.shown));
const markerXs = computed(() =>
  (editor.shown.markers ?? [])
    .map(({ timeMs }) => frame.xOf(timeMs))
    .filter((x) => x >= frame.left && x <= frame.right),
);
</script>

<template>
  <div v-if="endMs > 0" class="beyond" :style="band(endMs, Infinity)" />
  <div
    v-if="playBar.loopRange"
    class="loop"
    :style="band(playBar.loopRange.fromMs, playBar.loopRange.toMs)"
  />
  <div v-for="(x, index) in markerXs" :key="index" class="marker" :style="{ left: `${x}px` }" />
</template>

<style scoped>
div {
  position: absolute;
  inset-block: 0;
  pointer-events: none;
}

.beyond {
  background: var(--panel);
}

.loop {
  background: rgb(from var(--accent) r g b / 6%);
}

.marker {
  border-left: 1px dashed var(--line-strong);
}
</style>
