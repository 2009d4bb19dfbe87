<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import { HOP_MS, type SoundSummary } from '../../common/sound/sound';
import type { Frame } from '../chart/frame';
import { paintLayer } from '../chart/layer';
import { faded, type Palette } from '../chart/palette';

const { frame, palette, peaks } = defineProps<{
  frame: Frame;
  palette: Palette;
  peaks: SoundSummary['peaks'];
}>();
const box = useTemplateRef('box');

function peakAt(channel: Uint8Array, x: number): number {
  const [first, last] = [x, x + 1].map((edge) => Math.max(0, Math.floor(frame.timeAt(edge) / HOP_MS)));
  return channel.subarray(first, last + 1).reduce((largest, value) => Math.max(largest, value), 0);
}

// The left channel rises from the middle, and the right hangs from it.
watchPostEffect(() => {
  if (!box.value) return;
  paintLayer(box.value, frame, -Infinity, Infinity, (context, fromX, toX) => {
    context.fillStyle = faded(palette.muted, 0.6);
    for (let x = Math.ceil(Math.max(fromX - 1, frame.left)); x < Math.min(toX, frame.right); x++) {
      const top = frame.yOf('sound', 50 + (50 * peakAt(peaks.left, x)) / 255);
      const bottom = frame.yOf('sound', 50 - (50 * peakAt(peaks.right, x)) / 255);
      context.fillRect(x, top, 1, bottom - top);
    }
  });
});
</script>

<template>
  <div ref="box" data-testid="waveform" aria-hidden="true" />
</template>
