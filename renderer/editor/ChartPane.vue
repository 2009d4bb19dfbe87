<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watch } from 'vue';
import { rangeOf } from '../../common/edit/edits';
import { Signal } from '../../common/effect/signal';
import { t } from '../../common/language/translate';
import ChartOverview from '../chart/ChartOverview.vue';
import ChartPlayhead from '../chart/ChartPlayhead.vue';
import { Frame } from '../chart/frame';
import LaneHeads from '../chart/LaneHeads.vue';
import { useLanes } from '../chart/lanes-store';
import { useMeasuredLine } from '../chart/measured-line-store';
import MeasuredLayer from '../chart/MeasuredLayer.vue';
import { paintSent } from '../chart/paint-sent';
import { useSignalChart } from '../chart/use-signal-chart';
import { useView } from '../chart/view-store';
import WaveformLayer from '../chart/WaveformLayer.vue';
import { afterFrame } from '../core/after-frame';
import { usePlayAs } from '../play-bar/play-as-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { ALL_TIME } from '../play-bar/sent-trace';
import { useTabSound } from '../sound/tab-sound-store';
import { useTabs } from '../tabs/tabs-store';
import { useEditor } from './editor-store';
import TimelineSurface from './TimelineSurface.vue';
import TimeMarks from './TimeMarks.vue';
import TimeRuler from './TimeRuler.vue';

/** With more events than this, the mix is drawn again only when a drag ends. */
const LIVE_MIX_EVENTS = 150;
const ZOOM_PER_WHEEL_PX = 0.002;
/** A pinch comes as the wheel with Ctrl, in much smaller steps. */
const PINCH = { mostPx: 30, factor: 5 };

const tabs = useTabs();
const editor = useEditor();
const playBar = usePlayBar();
const playAs = usePlayAs();
const view = useView();
const lanes = useLanes();
const sound = useTabSound();
const measuredLine = useMeasuredLine();
const plot = useTemplateRef<HTMLElement>('plot');
const sentLayer = useTemplateRef('sent');
const { width, height } = useElementSize(plot);

const frame = computed(() => {
  if (width.value === 0 || height.value === 0) return undefined;
  const sizes = { weights: lanes.weights, folded: lanes.folded };
  return new Frame(view.range, Math.floor(width.value), Math.floor(height.value), lanes.shown, sizes);
});
const signal = computed(() => {
  const { draft } = editor;
  const isLive = draft && playAs.signal === tabs.active.signal && draft.events.length <= LIVE_MIX_EVENTS;
  return isLive ? new Signal(draft) : playAs.signal;
});
const palette = useSignalChart(
  useTemplateRef('designed'),
  () => frame.value && { frame: frame.value, signal: signal.value, isBackdrop: playAs.target === 'designed' },
);

function repaintSent(changed = ALL_TIME): void {
  if (sentLayer.value && frame.value)
    paintSent(sentLayer.value, frame.value, playBar.trace, palette.value, changed);
}
playBar.trace.onChange = repaintSent;
watch([frame, palette], () => repaintSent());
// The benchmark's start-up time ends at the first frame that shows the chart.
watch(frame, () => afterFrame(() => performance.mark('usable')), { once: true });
watch([() => tabs.active, () => tabs.active.selection], ([tab], [tabBefore]) => {
  if (tab === tabBefore && editor.selected.length > 0) view.reveal(rangeOf(editor.selected));
});

/** The wheel zooms. Sideways, or with Shift, it pans. */
function turnWheel({ deltaX, deltaY, shiftKey, ctrlKey, clientX }: WheelEvent): void {
  if (!frame.value || !plot.value) return;
  if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY))
    return view.panTo(view.range.fromMs + (deltaX || deltaY) * frame.value.msPerPixel);
  const speed = ctrlKey && Math.abs(deltaY) < PINCH.mostPx ? PINCH.factor : 1;
  const atMs = frame.value.shownTimeAt(clientX - plot.value.getBoundingClientRect().left);
  view.zoomBy(Math.exp(-deltaY * speed * ZOOM_PER_WHEEL_PX), atMs);
}
</script>

<template>
  <section class="chart" :aria-label="t`Chart`">
    <div class="timed" @wheel.passive="turnWheel">
      <TimeRuler v-if="frame" :frame />
      <div ref="plot" class="plot">
        <TimeMarks v-if="frame" :frame />
        <canvas ref="designed" class="layer" role="img" :aria-label="t`Intensity and frequency over time`" />
        <WaveformLayer
          v-if="frame?.shows('sound') && sound.summary"
          class="layer"
          :frame
          :palette
          :peaks="sound.summary.peaks"
          :offset-ms="tabs.active.mediaOffsetMs"
        />
        <TimelineSurface v-if="frame" :frame :palette />
        <div ref="sent" class="layer" data-testid="sent" aria-hidden="true" />
        <MeasuredLayer v-if="frame && measuredLine.isShown" class="layer" :frame :palette />
        <LaneHeads v-if="frame" :frame />
      </div>
      <ChartPlayhead v-if="frame" :frame />
    </div>
    <ChartOverview v-if="view.isZoomedIn" />
  </section>
</template>

<style scoped>
.chart {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.timed {
  position: relative;
  flex: 1;
  contain: strict;
}

/* Below the ruler. */
.plot {
  position: absolute;
  inset: 42px 0 0;
}

.layer {
  position: absolute;
  top: 0;
  left: 0;
  display: flex;
  pointer-events: none;
}
</style>
