<script setup lang="ts">
import { onUnmounted, useTemplateRef, watch } from 'vue';
import { firstIndexWhere } from '../../common/numbers';
import type { Frame } from '../chart/frame';
import { paintLayer } from '../chart/layer';
import type { Palette } from '../chart/palette';
import { ALL_TIME } from '../chart/sent-trace';
import { useMeasuredLine } from './measured-line-store';

const LINE_PX = 2;

const { frame, palette } = defineProps<{ frame: Frame; palette: Palette }>();
const box = useTemplateRef('box');
const line = useMeasuredLine();

/** One sensor feels both motors, so there is one line, in the top lane. */
function stroke(context: CanvasRenderingContext2D, fromX: number, toX: number): void {
  const lane = frame.lanesOf('both').at(0);
  if (!lane) return;
  const { points } = line.trace;
  const indexAt = (x: number): number =>
    firstIndexWhere(points, ({ positionMs }) => frame.xOf(positionMs) >= x);
  let isDown = false;
  context.beginPath();
  for (const { positionMs, shakeG } of points.slice(Math.max(0, indexAt(fromX) - 2), indexAt(toX) + 2)) {
    if (shakeG !== undefined) {
      const y = frame.yOf(lane, Math.min(100, (100 * shakeG) / line.fullG));
      if (isDown) context.lineTo(frame.xOf(positionMs), y);
      else context.moveTo(frame.xOf(positionMs), y);
    }
    isDown = shakeG !== undefined;
  }
  context.strokeStyle = palette.measured;
  context.lineWidth = LINE_PX;
  context.lineJoin = 'round';
  context.stroke();
}

function repaint({ fromMs, toMs } = ALL_TIME): void {
  if (box.value) paintLayer(box.value, frame, frame.xOf(fromMs) - LINE_PX, frame.xOf(toMs) + LINE_PX, stroke);
}

line.trace.onChange = repaint;
onUnmounted(() => (line.trace.onChange = undefined));
watch([box, () => frame, () => palette, () => line.fullG], () => repaint());
</script>

<template>
  <div ref="box" data-testid="measured" aria-hidden="true" />
</template>
