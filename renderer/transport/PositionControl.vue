<script setup lang="ts">
import { useDocument } from '../stores/document';
import { useTransport } from '../stores/transport';

// A component of its own, so that a playing frame redraws this alone.
const [document, transport] = [useDocument(), useTransport()];
const seconds = (timeMs: number): string => (timeMs / 1000).toFixed(3);
</script>

<template>
  <input
    class="grow"
    type="range"
    aria-label="Position"
    min="0"
    :max="document.lengthMs"
    :value="transport.positionMs"
    :aria-valuetext="`${Math.round(transport.positionMs)} ms`"
    @input="transport.seek(($event.target as HTMLInputElement).valueAsNumber)"
  />
  <span class="figures small muted" role="timer" aria-label="Time">
    {{ seconds(transport.positionMs) }} / {{ seconds(document.lengthMs) }} s
  </span>
</template>
