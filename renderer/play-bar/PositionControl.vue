<script setup lang="ts">
import { usePlayBar } from './play-bar-store';

// A component of its own, so that a playing frame redraws this alone.
const playBar = usePlayBar();
const seconds = (timeMs: number): string => (timeMs / 1000).toFixed(3);
</script>

<template>
  <input
    class="grow"
    type="range"
    aria-label="Position"
    min="0"
    :max="playBar.lengthMs"
    :value="playBar.positionMs"
    :aria-valuetext="`${Math.round(playBar.positionMs)} ms`"
    @input="playBar.seek(($event.target as HTMLInputElement).valueAsNumber)"
  />
  <span class="figures small muted" role="timer" aria-label="Time">
    {{ seconds(playBar.positionMs) }} / {{ seconds(playBar.lengthMs) }} s
  </span>
</template>
