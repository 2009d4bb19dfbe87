<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import { HOP_MS, type SoundSummary } from '../../common/sound/sound';
import type { Frame, Lane } from '../chart/frame';
import { paintLayer } from '../chart/layer';
import { faded, type Palette } from '../chart/palette';

const { frame, palette, peaks, isStereo } = defineProps<{
  frame: Frame;
  palette: Palette;
  peaks: SoundSummary['peaks'];
  isStereo: boolean;
}>();
const box = useTemplateRef('box');

function peakAt(channel: Uint8Array, x: number): number {
  const [first, last] = [x, x + 1].map((edge) => Math.max(0, Math.floor(frame.timeAt(edge) / HOP_MS)));
  return channel.subarray(first, last + 1).reduce((largest, value) => Math.max(largest, value), 0);
}

watchPostEffect(() => {
  const lanes: [Lane, Uint8Array[]][] = isStereo
    ? [
        ['left', [peaks.left]],
        ['right', [peaks.right]],
      ]
    : [['both', [peaks.left, peaks.right]]];
  if (!box.value) return;
  paintLayer(box.value, frame, -Infinity, Infinity, (context, fromX, toX) => {
    context.fillStyle = faded(palette.muted, 0.3);
    for (const [lane, channels] of lanes) {
      for (let x = Math.ceil(Math.max(fromX - 1, frame.left)); x < Math.min(toX, frame.right); x++) {
        const half = (50 * Math.max(...channels.map((channel) => peakAt(channel, x)))) / 255;
        context.fillRect(
          x,
          frame.yOf(lane, 50 + half),
          1,
          frame.yOf(lane, 50 - half) - frame.yOf(lane, 50 + half),
        );
      }
    }
  });
});
</script>

<template>
  <div ref="box" data-testid="waveform" aria-hidden="true" />
</template>
