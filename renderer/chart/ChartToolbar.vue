<script setup lang="ts">
import { Scan, ZoomIn, ZoomOut } from '@lucide/vue';
import IconButton from '../controls/IconButton.vue';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useSetting } from '../window/settings-store';
import { useView } from './view-store';

const playBar = usePlayBar();
const view = useView();
const isWithoutHd = useSetting('withoutHd');
</script>

<template>
  <div class="toolbar row">
    <ul class="legend" aria-label="Legend">
      <li :class="isWithoutHd ? 'dotted' : 'area'">Designed</li>
      <li v-if="isWithoutHd" class="area">Without HD</li>
      <li class="sent">Sent</li>
      <li v-if="playBar.figures?.transientsMerged" class="merged">Merged</li>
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
    <IconButton label="Zoom to fit" :icon="Scan" :disabled="!view.isZoomed" @click="view.showAll" />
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
</style>
