import { useDevicePixelRatio, usePreferredDark } from '@vueuse/core';
import { onMounted, onUnmounted, type Ref, shallowRef, watch, watchPostEffect } from 'vue';
import { type Palette, readPalette } from '../core/palette';
import { type ChartContent, SignalChart } from './signal-chart';

/** Keeps a chart drawn as its content and the theme change. Gives the theme's palette. */
export function useSignalChart(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  content: () => Omit<ChartContent, 'palette'> | undefined,
): Ref<Palette> {
  const palette = shallowRef(readPalette());
  let chart: SignalChart | undefined;
  const refresh = (): void => {
    palette.value = readPalette();
  };

  watch([usePreferredDark(), useDevicePixelRatio().pixelRatio], refresh);
  onMounted(() => {
    if (document.fonts.status === 'loading') void document.fonts.ready.then(refresh);
  });
  onUnmounted(() => chart?.destroy());
  watchPostEffect(() => {
    const shown = content();
    if (!shown || !canvas.value) return;
    chart ??= new SignalChart(canvas.value);
    chart.draw({ ...shown, palette: palette.value });
  });
  return palette;
}
