<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import { HOP_MS, type SoundSummary } from '../../common/sound/sound';
import { faded, type Palette } from '../core/palette';
import type { Frame } from './frame';
import { paintLayer } from './layer';

const { frame, palette, peaks, offsetMs } = defineProps<{
  frame: Frame;
  palette: Palette;
  peaks: SoundSummary['peaks'];
  /** The time in the sound at which the effect starts. */
  offsetMs: number;
}>();
const box = useTemplateRef('box');

function peakAt(channel: Uint8Array, x: number): number {
  const [first, last] = [x, x + 1].map((edge) => Math.floor((frame.timeAt(edge) + offsetMs) / HOP_MS));
  return channel
    .subarray(Math.max(0, first), Math.max(0, last + 1))
    .reduce((largest, value) => Math.max(largest, value), 0);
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
