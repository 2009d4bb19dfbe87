<script setup lang="ts">
import { t } from '../../common/language/translate';
import { usePlayBar } from './play-bar-store';

// A component of its own, so that a playing frame redraws this alone.
const playBar = usePlayBar();
const seconds = (timeMs: number): string => (timeMs / 1000).toFixed(3);
</script>

<template>
  <span class="time figures" role="timer" :aria-label="t`Time`">
    <!-- The playhead may be put past the end, to add something there. -->
    {{ seconds(playBar.positionMs) }}
    <span class="muted">{{
      playBar.positionMs > playBar.lengthMs ? 's' : `/ ${seconds(playBar.lengthMs)} s`
    }}</span>
  </span>
</template>

<style scoped>
.time {
  min-width: 96px;
  margin: 0 auto 0 4px;
  font-size: 12px;
}
</style>
