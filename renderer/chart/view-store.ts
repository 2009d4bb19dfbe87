import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import { MAX_EFFECT_MS } from '../../common/effect/effect';
import type { TimeRange } from '../../common/effect/outline';
import { clamp } from '../../common/numbers';
import type { Actions } from '../core/commands';
import { usePlayBar } from '../play-bar/play-bar-store';
import type { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';

const NARROWEST_MS = 20;
const EMPTY_MS = 1000;
/** The view can always be zoomed out to this many times the effect, and to this many ms. */
const FARTHEST = { factor: 4, leastMs: 10_000 };
const ZOOM_STEP = 1.6;
/** A fitted view is fitted again when the effect fills less or more of it than this. In between, an edit moves nothing. */
const FILL = { least: 0.4, most: 0.97 };

/** It has room after the end to drag into. The first events on an empty chart leave its axis as it is. */
function fittedTo(lengthMs: number): NonNullable<Tab['view']> {
  if (lengthMs === 0) return { fromMs: 0, toMs: EMPTY_MS, isFitted: false };
  return { fromMs: 0, toMs: Math.max(100, lengthMs * 1.1), isFitted: true };
}

/** The stretch of time that the chart shows. Each tab has its own. */
export const useView = defineStore('view', () => {
  const tabs = useTabs();
  const playBar = usePlayBar();
  const range = computed((): TimeRange => tabs.active.view ?? fittedTo(playBar.lengthMs));
  const spanMs = computed(() => range.value.toMs - range.value.fromMs);
  const farthestMs = computed(() =>
    clamp(playBar.lengthMs * FARTHEST.factor, FARTHEST.leastMs, MAX_EFFECT_MS),
  );
  const isZoomedIn = computed(() => range.value.fromMs > 0 || range.value.toMs < playBar.lengthMs);

  function show(fromMs: number, wantedSpanMs: number): void {
    const newSpanMs = clamp(wantedSpanMs, NARROWEST_MS, farthestMs.value);
    const startMs = clamp(fromMs, 0, farthestMs.value - newSpanMs);
    tabs.active.view = { fromMs: startMs, toMs: startMs + newSpanMs, isFitted: false };
  }

  const contains = (timeMs: number): boolean => timeMs >= range.value.fromMs && timeMs <= range.value.toMs;

  /** The anchor stays in its place. It is the playhead if that is in view, and else the middle. */
  function zoomBy(factor: number, atMs?: number): void {
    const { fromMs } = range.value;
    const anchorMs = atMs ?? (contains(playBar.positionMs) ? playBar.positionMs : fromMs + spanMs.value / 2);
    const newSpanMs = clamp(spanMs.value / factor, NARROWEST_MS, farthestMs.value);
    show(anchorMs - ((anchorMs - fromMs) * newSpanMs) / spanMs.value, newSpanMs);
  }

  const panTo = (fromMs: number): void => show(fromMs, spanMs.value);
  const zoomIn = (): void => zoomBy(ZOOM_STEP);
  const zoomOut = (): void => zoomBy(1 / ZOOM_STEP);

  function showAll(): void {
    tabs.active.view = fittedTo(playBar.lengthMs);
  }

  function reveal({ fromMs, toMs }: TimeRange): void {
    if (toMs < range.value.fromMs || fromMs > range.value.toMs) panTo(fromMs - spanMs.value * 0.2);
  }

  watch(
    [() => tabs.active, () => playBar.lengthMs],
    ([tab, lengthMs], [tabBefore, lengthBeforeMs = 0]) => {
      const { view } = tab;
      if (!view) return showAll();
      const showedAll = tab === tabBefore && view.fromMs === 0 && view.toMs >= lengthBeforeMs;
      const fill = lengthMs / view.toMs;
      const hasOutgrown = fill > FILL.most && (view.isFitted || (showedAll && lengthMs > lengthBeforeMs));
      if (hasOutgrown || (view.isFitted && fill < FILL.least)) showAll();
    },
    { immediate: true, flush: 'sync' },
  );
  // The view turns the page when the playhead leaves it, but not after the user has panned away.
  watch([() => tabs.active, () => playBar.positionMs], ([tab, positionMs], [tabBefore, beforeMs]) => {
    if (tab === tabBefore && contains(beforeMs) && !contains(positionMs))
      panTo(positionMs - spanMs.value * 0.05);
  });

  return { range, spanMs, farthestMs, isZoomedIn, show, reveal, panTo, zoomBy, zoomIn, zoomOut, showAll };
});

export const VIEW_COMMANDS = {
  'zoom-in': () => useView().zoomIn(),
  'zoom-out': () => useView().zoomOut(),
  'show-all': () => useView().showAll(),
} satisfies Actions;
