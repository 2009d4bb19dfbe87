<script setup lang="ts">
import { computed } from 'vue';

const { waveform } = defineProps<{ waveform: string }>();

/** The left side rises from the middle line, and the right hangs from it. */
const path = computed(() => {
  const columns = waveform.length / 2;
  return [...waveform.slice(0, columns)]
    .map((left, x) => `M${x} -${left}h1V${waveform[columns + x]}h-1z`)
    .join('');
});
</script>

<template>
  <svg :viewBox="`0 -9 ${waveform.length / 2} 18`" preserveAspectRatio="none" aria-hidden="true">
    <path :d="`M0 -0.4h${waveform.length / 2}v0.8H0z`" opacity="0.3" />
    <path :d="path" />
  </svg>
</template>

<style scoped>
svg {
  width: 36px;
  height: 18px;
  fill: var(--accent);
  opacity: 0.72;
}
</style>
