<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { rangeOf } from '../../common/edit/edits';
import { Signal } from '../../common/effect/signal';
import { afterFrame } from '../after-frame';
import { useDevices } from '../devices/devices-store';
import EventLayer from '../editor/EventLayer.vue';
import { useEditor } from '../editor/editor-store';
import { useTimelineKeys } from '../editor/timeline-keys';
import { useTimelinePointer } from '../editor/use-timeline-pointer';
import { usePlayBar } from '../play-bar/play-bar-store';
import WaveformLayer from '../sound/WaveformLayer.vue';
import { useTabSound } from '../sound/tab-sound-store';
import { useTabs } from '../tabs/tabs-store';
import ChartMarks from './ChartMarks.vue';
import ChartPlayhead from './ChartPlayhead.vue';
import ChartToolbar from './ChartToolbar.vue';
import LaneNames from './LaneNames.vue';
import { paintSent } from './paint-sent';
import { ALL_TIME } from './sent-trace';
import { useSignalChart } from './use-signal-chart';
import { useView } from './view-store';

/** With more events than this, the mix is drawn again only when a drag ends. */
const LIVE_MIX_EVENTS = 150;

const tabs = useTabs();
const editor = useEditor();
const playBar = usePlayBar();
const view = useView();
const devices = useDevices();
const sound = useTabSound();
const surface = useTemplateRef('surface');
const sentLayer = useTemplateRef('sent');
const original = computed(() =>
  playBar.playedSignal === tabs.active.signal ? undefined : tabs.active.signal,
);
const signal = computed(() =>
  editor.draft && !original.value && editor.draft.events.length <= LIVE_MIX_EVENTS
    ? new Signal(editor.draft)
    : playBar.playedSignal,
);
const { frame, palette } = useSignalChart(
  surface,
  useTemplateRef('designed'),
  () => ({ signal: signal.value, original: original.value, range: view.range, extentMs: view.extentMs }),
  ({ fromMs, toMs }) => view.show(fromMs, toMs - fromMs),
);
const { box, cursor } = useTimelinePointer(surface, frame);
const onKey = useTimelineKeys();

function repaintSent(changed = ALL_TIME): void {
  if (sentLayer.value && frame.value)
    paintSent(sentLayer.value, frame.value, playBar.trace, palette.value, changed);
}
playBar.trace.onChange = repaintSent;
watch(frame, () => repaintSent());
// The benchmark's start-up time ends at the first frame that shows the chart.
watch(frame, () => afterFrame(() => performance.mark('usable')), { once: true });
watch(
  () => editor.selection,
  () => {
    if (editor.selected.length > 0) view.reveal(rangeOf(editor.selected));
  },
);

/** The wheel zooms. Sideways, or with Shift, it pans, and then the zoom must not see it. */
function panByWheel(event: WheelEvent): void {
  if (!frame.value || (!event.shiftKey && Math.abs(event.deltaX) <= Math.abs(event.deltaY))) return;
  event.stopPropagation();
  view.panTo(view.range.fromMs + (event.deltaX || event.deltaY) * frame.value.msPerPixel);
}
</script>

<template>
  <section class="chart" aria-label="Chart">
    <div
      id="timeline"
      ref="surface"
      class="surface"
      role="application"
      aria-label="Timeline"
      aria-description="Page Down and Page Up select events, the arrow keys change them, and T and C add one."
      tabindex="0"
      :style="{ cursor }"
      @keydown="onKey"
      @wheel.capture.passive="panByWheel"
    >
      <WaveformLayer
        v-if="frame && sound.summary"
        class="layer"
        :frame
        :palette
        :peaks="sound.summary.peaks"
        :is-stereo="sound.analysis.isStereo"
      />
      <canvas ref="designed" role="img" aria-label="Intensity and frequency of each side over time" />
      <EventLayer v-if="frame" class="layer" :frame :palette />
      <div ref="sent" class="layer" data-testid="sent" aria-hidden="true" />
      <template v-if="frame">
        <LaneNames :frame :profile="devices.local?.profile" />
        <ChartMarks :frame :box />
        <ChartPlayhead :frame />
      </template>
      <p v-if="tabs.active.effect.events.length === 0" class="empty muted">
        Double-click a lane to add a transient, or use the buttons above.
      </p>
    </div>
    <ChartToolbar />
  </section>
</template>

<style scoped>
.chart {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.surface {
  position: relative;
  flex: 1;
  contain: strict;
}

.surface:focus-visible {
  outline: 1px solid var(--accent);
}

.surface > canvas,
.layer {
  position: absolute;
  top: 0;
  left: 0;
}

.layer {
  display: flex;
  pointer-events: none;
}

.empty {
  position: absolute;
  /* In the middle of the first lane. */
  inset: 6px 0 75%;
  width: fit-content;
  height: fit-content;
  margin: auto;
  padding: 8px 14px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--panel);
  pointer-events: none;
}
</style>
