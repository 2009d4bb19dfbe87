<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { Effect } from '../../common/effect/effect';
import { Signal } from '../../common/effect/signal';
import LaneNames from '../chart/LaneNames.vue';
import { useSignalChart } from '../chart/use-signal-chart';

const { original, result } = defineProps<{ original: Signal; result: Effect }>();
const signal = computed(() => new Signal(result));
const { frame } = useSignalChart(useTemplateRef('box'), useTemplateRef('canvas'), () => {
  const extentMs = Math.max(50, original.lengthMs, signal.value.lengthMs);
  return { signal: signal.value, original, range: { fromMs: 0, toMs: extentMs }, extentMs };
});
</script>

<template>
  <div ref="box" class="box">
    <canvas ref="canvas" role="img" aria-label="The result over the original" />
    <LaneNames v-if="frame" :frame />
  </div>
</template>

<style scoped>
.box {
  position: relative;
  flex: 1;
  contain: strict;
}
</style>
