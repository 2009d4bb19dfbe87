<script setup lang="ts">
import { computed } from 'vue';
import { usePlayBar } from '../play-bar/play-bar-store';
import type { Frame } from './frame';

const { frame } = defineProps<{ frame: Frame }>();
const playBar = usePlayBar();
const x = computed(() => frame.xOf(playBar.positionMs));
</script>

<template>
  <div
    v-show="x >= frame.left - 1 && x <= frame.right"
    class="playhead"
    data-testid="playhead"
    :style="{ translate: `${x}px` }"
  />
</template>

<style scoped>
.playhead {
  position: absolute;
  top: 20px;
  bottom: 0;
  left: 0;
  width: 1px;
  background: var(--accent);
  pointer-events: none;
  will-change: translate;
}

.playhead::before {
  position: absolute;
  left: -5px;
  width: 11px;
  height: 12px;
  background: var(--accent);
  clip-path: polygon(0 0, 100% 0, 100% 55%, 50% 100%, 0 55%);
  content: '';
}
</style>
