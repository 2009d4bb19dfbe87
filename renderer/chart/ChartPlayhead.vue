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
    :style="{ translate: `${x}px`, height: `${frame.bottom}px` }"
  />
</template>

<style scoped>
.playhead {
  position: absolute;
  top: 0;
  left: 0;
  width: 1px;
  background: var(--text);
  pointer-events: none;
  will-change: translate;
}

.playhead::before {
  position: absolute;
  left: -4px;
  border: 4.5px solid transparent;
  border-top: 6px solid var(--text);
  content: '';
}
</style>
