import { useDevicePixelRatio, useElementSize, usePreferredDark } from '@vueuse/core';
import { onMounted, onUnmounted, type Ref, shallowRef, watch, watchEffect } from 'vue';
import type { TimeRange } from '../../common/effect/outline';
import type { Frame } from './frame';
import { type Palette, readPalette } from './palette';
import { type ChartContent, SignalChart } from './signal-chart';

/** Keeps a chart drawn to fill its box, as its content, its size and the theme change. */
export function useSignalChart(
  box: Readonly<Ref<HTMLElement | null>>,
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  content: () => Omit<ChartContent, 'palette'>,
  onView?: (range: TimeRange) => void,
): { frame: Ref<Frame | undefined>; palette: Ref<Palette> } {
  const { width, height } = useElementSize(box);
  const { pixelRatio } = useDevicePixelRatio();
  const chart = shallowRef<SignalChart>();
  const frame = shallowRef<Frame>();
  const palette = shallowRef(readPalette());
  const refresh = (): void => {
    palette.value = readPalette();
  };

  watch([usePreferredDark(), pixelRatio], refresh);
  onMounted(() => {
    if (canvas.value) chart.value = new SignalChart(canvas.value, onView);
    if (document.fonts.status === 'loading') void document.fonts.ready.then(refresh);
  });
  onUnmounted(() => chart.value?.destroy());
  watchEffect(() => {
    if (width.value === 0 || height.value === 0) return;
    frame.value = chart.value?.draw(
      { ...content(), palette: palette.value },
      Math.floor(width.value),
      Math.floor(height.value),
    );
  });
  return { frame, palette };
}
