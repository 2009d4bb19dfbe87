import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { TimeRange } from '../../common/effect/outline';
import { clamp } from '../../common/numbers';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';

const NARROWEST_VIEW_MS = 20;
const EMPTY_EXTENT_MS = 1000;
const ZOOM_STEP = 1.6;

/** The stretch of time that the chart shows. */
export const useView = defineStore('view', () => {
  const tabs = useTabs();
  const playBar = usePlayBar();
  const zoomed = shallowRef<TimeRange>();
  // It never shrinks under an edit, and has room after the end to drag into.
  const extentMs = ref(0);
  const neededMs = (): number => (playBar.lengthMs ? Math.max(100, playBar.lengthMs * 1.1) : EMPTY_EXTENT_MS);
  const range = computed(() => zoomed.value ?? { fromMs: 0, toMs: extentMs.value });
  const spanMs = computed(() => range.value.toMs - range.value.fromMs);
  const isZoomed = computed(() => zoomed.value !== undefined);

  function show(fromMs: number, wantedSpanMs: number): void {
    const newSpanMs = clamp(wantedSpanMs, NARROWEST_VIEW_MS, extentMs.value);
    const startMs = clamp(fromMs, 0, extentMs.value - newSpanMs);
    zoomed.value =
      newSpanMs < extentMs.value * 0.999 ? { fromMs: startMs, toMs: startMs + newSpanMs } : undefined;
  }

  const contains = (timeMs: number): boolean => timeMs >= range.value.fromMs && timeMs <= range.value.toMs;

  /** Keeps the playhead in place if it is in view, and else the middle. */
  function zoomBy(factor: number): void {
    const { fromMs } = range.value;
    const anchorMs = contains(playBar.positionMs) ? playBar.positionMs : fromMs + spanMs.value / 2;
    show(anchorMs - (anchorMs - fromMs) / factor, spanMs.value / factor);
  }

  const panTo = (fromMs: number): void => show(fromMs, spanMs.value);
  const zoomIn = (): void => zoomBy(ZOOM_STEP);
  const zoomOut = (): void => zoomBy(1 / ZOOM_STEP);
  const showAll = (): void => (zoomed.value = undefined);

  function reveal({ fromMs, toMs }: TimeRange): void {
    if (toMs < range.value.fromMs || fromMs > range.value.toMs) panTo(fromMs - spanMs.value * 0.2);
  }

  watch(
    [() => tabs.active.id, () => playBar.lengthMs],
    ([openings, lengthMs], [openingsBefore]) => {
      if (openings !== openingsBefore) showAll();
      if (openings !== openingsBefore || lengthMs > extentMs.value * 0.97) extentMs.value = neededMs();
    },
    { immediate: true },
  );
  // The view turns the page when the playhead leaves it, but not after the user has panned away.
  watch(
    () => playBar.positionMs,
    (positionMs, beforeMs) => {
      if (contains(beforeMs) && !contains(positionMs)) panTo(positionMs - spanMs.value * 0.05);
    },
  );

  return { range, extentMs, spanMs, isZoomed, show, reveal, panTo, zoomIn, zoomOut, showAll };
});
