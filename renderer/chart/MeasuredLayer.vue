<script setup lang="ts">
import { onUnmounted, useTemplateRef, watch } from 'vue';
import type { Side } from '../../common/effect/effect';
import { firstIndexWhere } from '../../common/numbers';
import type { Palette } from '../core/palette';
import { ALL_TIME } from '../play-bar/sent-trace';
import type { Frame } from './frame';
import { paintLayer } from './layer';
import { useMeasuredLine } from './measured-line-store';

const LINE_PX = 2;

const { frame, palette } = defineProps<{ frame: Frame; palette: Palette }>();
const box = useTemplateRef('box');
const line = useMeasuredLine();

function stroke(context: CanvasRenderingContext2D, lane: Side, fromX: number, toX: number): void {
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

/** One sensor feels both motors, so the left and the right lane get the same line. */
function repaint({ fromMs, toMs } = ALL_TIME): void {
  if (!box.value) return;
  paintLayer(
    box.value,
    frame,
    frame.xOf(fromMs) - LINE_PX,
    frame.xOf(toMs) + LINE_PX,
    (context, fromX, toX) => {
      for (const lane of frame.lanesOf('both')) stroke(context, lane, fromX, toX);
    },
  );
}

line.trace.onChange = repaint;
onUnmounted(() => (line.trace.onChange = undefined));
watch([box, () => frame, () => palette, () => line.fullG], () => repaint());
</script>

<template>
  <div ref="box" data-testid="measured" aria-hidden="true" />
</template>
