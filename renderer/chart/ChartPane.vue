<script setup lang="ts">
import { useTemplateRef, watch } from 'vue';
import { clamp } from '../../common/numbers';
import { afterFrame } from '../after-frame';
import { useDevices } from '../stores/devices';
import { useDocument } from '../stores/document';
import { useTransport } from '../stores/transport';
import { useView } from '../stores/view';
import ChartPlayhead from './ChartPlayhead.vue';
import ChartToolbar from './ChartToolbar.vue';
import LaneNames from './LaneNames.vue';
import { paintSent } from './paint-sent';
import { ALL_TIME } from './sent-trace';
import { useSignalChart } from './use-signal-chart';

const [document, transport, view] = [useDocument(), useTransport(), useView()];
const devices = useDevices();
const sentLayer = useTemplateRef('sent');
const { frame, palette } = useSignalChart(
  useTemplateRef('box'),
  useTemplateRef('designed'),
  () => ({
    signal: document.playedSignal,
    original: document.playedSignal === document.signal ? undefined : document.signal,
    range: view.range,
    extentMs: view.extentMs,
  }),
  ({ fromMs, toMs }) => view.show(fromMs, toMs - fromMs),
);

function repaintSent(changed = ALL_TIME): void {
  if (sentLayer.value && frame.value)
    paintSent(sentLayer.value, frame.value, transport.trace, palette.value, changed);
}
transport.trace.onChange = repaintSent;
watch(frame, () => repaintSent());
// The benchmark's start-up time ends at the first frame that shows the chart.
watch(frame, () => afterFrame(() => performance.mark('usable')), { once: true });

let pressedAtX = 0;

/** A drag pans, and a click seeks. */
function seek({ offsetX }: MouseEvent): void {
  if (!frame.value || Math.abs(offsetX - pressedAtX) > 3) return;
  void transport.seek(clamp(frame.value.timeAt(offsetX), 0, document.lengthMs));
}
</script>

<template>
  <section class="chart" aria-label="Chart">
    <div ref="box" class="box">
      <canvas
        ref="designed"
        role="img"
        aria-label="Intensity and frequency of each side over time"
        @pointerdown="pressedAtX = $event.offsetX"
        @click="seek"
      />
      <div ref="sent" class="layer" data-testid="sent" aria-hidden="true" />
      <template v-if="frame">
        <LaneNames :frame :profile="devices.local?.profile" />
        <ChartPlayhead :frame />
      </template>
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

.box {
  position: relative;
  flex: 1;
  overflow: hidden;
  contain: strict;
}

.box > canvas,
.layer {
  position: absolute;
  top: 0;
  left: 0;
}

.layer {
  display: flex;
  pointer-events: none;
}
</style>
