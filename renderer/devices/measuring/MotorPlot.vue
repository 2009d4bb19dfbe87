<script setup lang="ts">
import { usePreferredDark } from '@vueuse/core';
import { Chart, LinearScale, LineController, LineElement, PointElement } from 'chart.js';
import { useTemplateRef, watch } from 'vue';
import { readPalette } from '../../core/palette';

export interface PlotPoint {
  x: number;
  /** In percent. */
  y: number;
}

const { points, mark, unit } = defineProps<{
  title: string;
  /** Of x. */
  unit: string;
  points: PlotPoint[];
  /** A dashed line stands at this x. */
  mark: number;
}>();
const canvas = useTemplateRef('canvas');
Chart.register(LineController, LineElement, PointElement, LinearScale);

function draw(on: HTMLCanvasElement): Chart<'line', PlotPoint[]> {
  const palette = readPalette();
  const ticks = { color: palette.muted, font: { family: palette.font, size: 10 }, maxTicksLimit: 6 };
  const axis = { type: 'linear', min: 0, grid: { color: palette.grid }, border: { display: false } } as const;
  const markLine = [0, 100].map((y) => ({ x: mark, y }));
  return new Chart(on, {
    type: 'line',
    data: {
      datasets: [
        { data: points, borderColor: palette.measured, borderWidth: 2, clip: 4 },
        { data: markLine, borderColor: palette.muted, borderWidth: 1, borderDash: [3, 3] },
      ],
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      events: [],
      elements: { point: { radius: 0 } },
      scales: {
        x: { ...axis, ticks: { ...ticks, callback: (value) => `${value} ${unit}` } },
        y: { ...axis, max: 100, ticks: { ...ticks, stepSize: 50, callback: (value) => `${value} %` } },
      },
    },
  });
}

watch([canvas, () => points, usePreferredDark()], ([on], _, onCleanup) => {
  if (!(on instanceof HTMLCanvasElement)) return;
  const chart = draw(on);
  onCleanup(() => chart.destroy());
});
</script>

<template>
  <figure>
    <figcaption class="small muted">{{ title }}</figcaption>
    <div><canvas ref="canvas" role="img" :aria-label="title" /></div>
  </figure>
</template>

<style scoped>
figure {
  min-width: 0;
  margin: 0;
}

div {
  position: relative;
  height: 130px;
}
</style>
