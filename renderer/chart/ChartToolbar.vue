<script setup lang="ts">
import { Scan, ZoomIn, ZoomOut } from '@lucide/vue';
import IconButton from '../controls/IconButton.vue';
import { useTransport } from '../stores/transport';
import { useView } from '../stores/view';

const [transport, view] = [useTransport(), useView()];
</script>

<template>
  <div class="toolbar row">
    <ul class="legend row small muted" aria-label="Legend">
      <li class="designed row">Designed</li>
      <li class="sent row">Sent</li>
      <li v-if="transport.figures?.transientsMerged" class="merged row">Merged</li>
    </ul>
    <span class="grow" />
    <input
      v-if="view.isZoomed"
      type="range"
      aria-label="Pan"
      title="Pan"
      min="0"
      :max="view.extentMs - view.spanMs"
      :step="view.spanMs / 20"
      :value="view.range.fromMs"
      @input="view.panTo(($event.target as HTMLInputElement).valueAsNumber)"
    />
    <IconButton label="Zoom out" :icon="ZoomOut" :disabled="!view.isZoomed" @click="view.zoomOut" />
    <IconButton label="Zoom in" :icon="ZoomIn" @click="view.zoomIn" />
    <IconButton label="Zoom to fit" :icon="Scan" :disabled="!view.isZoomed" @click="view.fit" />
  </div>
</template>

<style scoped>
.toolbar {
  flex: none;
  gap: 2px;
  height: 32px;
  padding: 0 10px 0 16px;
}

input {
  width: 140px;
  margin-right: 8px;
}

.legend {
  flex: none;
  gap: 14px;
}

li::before {
  width: 14px;
  content: '';
}

.designed::before {
  height: 8px;
  border-top: 1px solid var(--accent);
  background: rgb(from var(--accent) r g b / 28%);
}

.sent::before {
  border-top: 1.5px solid var(--text);
}

.merged::before {
  width: 8px;
  height: 6px;
  background: var(--warn);
  clip-path: polygon(0 0, 100% 0, 50% 100%);
}
</style>
