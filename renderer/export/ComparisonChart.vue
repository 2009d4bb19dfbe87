<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { Effect } from '../../common/effect/effect';
import { hasSides } from '../../common/effect/raster';
import { Signal } from '../../common/effect/signal';
import { t } from '../../common/language/translate';
import LaneName from '../chart/LaneName.vue';
import { Frame } from '../chart/frame';
import { useSignalChart } from '../chart/use-signal-chart';

const AXIS_PX = 20;

const { original, result } = defineProps<{ original: Effect; result: Effect }>();
const { width, height } = useElementSize(useTemplateRef('box'));
const signals = computed(() => ({ signal: new Signal(result), original: new Signal(original) }));
const frame = computed(() => {
  if (width.value === 0) return undefined;
  const toMs = Math.max(50, signals.value.original.lengthMs, signals.value.signal.lengthMs);
  const sides = hasSides([...original.events, ...result.events])
    ? (['left', 'right'] as const)
    : (['both'] as const);
  return new Frame({ fromMs: 0, toMs }, Math.floor(width.value), Math.floor(height.value) - AXIS_PX, [
    ...sides,
    'frequency',
  ]);
});
useSignalChart(
  useTemplateRef('canvas'),
  () => frame.value && { ...signals.value, frame: frame.value, axisPx: AXIS_PX },
);
</script>

<template>
  <div ref="box" class="box">
    <canvas ref="canvas" role="img" :aria-label="t`The result over the original`" />
    <LaneName v-for="{ lane, top } in frame?.boxes" :key="lane" :lane :style="{ top: `${top + 4}px` }" />
  </div>
</template>

<style scoped>
.box {
  position: relative;
  flex: 1;
  contain: strict;
}

span {
  position: absolute;
  left: 38px;
}
</style>
