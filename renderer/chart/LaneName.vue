<script setup lang="ts">
import type { Lane } from '../../common/panes';
import { COLOUR_OF_LANE } from '../core/palette';
import { LANE_NAMES } from './frame';

defineProps<{ lane: Lane }>();
</script>

<template>
  <span class="name row small" :style="{ '--colour': `var(--${COLOUR_OF_LANE[lane]})` }">{{
    LANE_NAMES[lane]
  }}</span>
</template>

<style scoped>
.name {
  gap: 6px;
  font-weight: 600;
}

.name::before {
  width: 8px;
  height: 8px;
  border-radius: 2px;
  background: var(--colour);
  content: '';
}
</style>
