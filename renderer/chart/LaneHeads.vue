<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { PLAY_AS } from '../../common/formats/play-as-names';
import { t } from '../../common/language/translate';
import { clamp } from '../../common/numbers';
import type { Lane } from '../../common/panes';
import { followPointer } from '../controls/follow-pointer';
import { useDevices } from '../devices/devices-store';
import { usePlayAs } from '../play-bar/play-as-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { type Frame, LANE_NAMES, type LaneBox, USUAL_WEIGHTS } from './frame';
import LaneName from './LaneName.vue';
import { useLanes } from './lanes-store';
import { useMeasuredLine } from './measured-line-store';

const STEP_PX = 16;
const LEAST_PLOT_PX = 16;

const { frame } = defineProps<{ frame: Frame }>();
const lanes = useLanes();
const devices = useDevices();
const playBar = usePlayBar();
const playAs = usePlayAs();
const measuredLine = useMeasuredLine();

/** Says why the sent line differs from the design on a pad that has no frequency control. */
const hints = computed((): Partial<Record<Lane, string>> => {
  if (!lanes.areSided) return {};
  const isSplit = devices.local?.profile.motors.some(({ kind }) => kind === 'heavy');
  return {
    ...(isSplit && { left: t`heavy motor`, right: t`light motor` }),
    frequency: t`left solid, right dashed`,
  };
});
const legendLane = computed(() => frame.lanesOf('both').at(0));

/** A divider lies at the top of an open lane, and trades height with the open lane above. */
const dividers = computed(() => {
  const open = frame.boxes.filter(({ isFolded }) => !isFolded);
  return open.slice(1).map((below, index) => ({ above: open[index], below }));
});

const plotPxOf = ({ zero, full }: LaneBox): number => zero - full;
const weightOf = ({ lane }: LaneBox): number => lanes.weights[lane] ?? USUAL_WEIGHTS[lane];

function resize(above: LaneBox, below: LaneBox, byPx: number): void {
  const bothPx = plotPxOf(above) + plotPxOf(below);
  if (bothPx <= 2 * LEAST_PLOT_PX) return;
  const share = clamp(plotPxOf(above) + byPx, LEAST_PLOT_PX, bothPx - LEAST_PLOT_PX) / bothPx;
  const weight = weightOf(above) + weightOf(below);
  lanes.weights = { ...lanes.weights, [above.lane]: weight * share, [below.lane]: weight * (1 - share) };
}

function drag(down: PointerEvent, above: LaneBox, below: LaneBox): void {
  followPointer(down, {
    move: ({ clientY }) => resize(above, below, clientY - down.clientY),
    end: lanes.saveWeights,
  });
}
</script>

<template>
  <div
    v-for="{ lane, top, bottom, isFolded } in frame.boxes"
    :key="lane"
    class="lane"
    :data-lane="lane"
    :style="{ top: `${top}px`, height: `${bottom - top}px` }"
  >
    <div class="head row">
      <button
        type="button"
        class="row"
        :aria-label="t`${LANE_NAMES[lane]} lane`"
        :aria-expanded="!isFolded"
        :title="isFolded ? t`Unfold` : t`Fold`"
        @click="lanes.toggleFold(lane)"
      >
        <component :is="isFolded ? ChevronRight : ChevronDown" class="muted" /><LaneName :lane />
      </button>
      <span class="grow clip small muted">{{ hints[lane] }}</span>
      <ul
        v-if="lane === legendLane"
        class="legend"
        :aria-label="t`Legend`"
        :style="{ '--colour': lane === 'both' ? undefined : 'var(--muted)' }"
      >
        <li class="area">{{ playAs.target === 'designed' ? t`Designed` : PLAY_AS[playAs.target] }}</li>
        <li class="sent">{{ t`Sent` }}</li>
        <li v-if="measuredLine.isOffered" class="measured">
          <label class="row" :title="t`Draw what the pad's accelerometer feels while it plays`">
            {{ t`Measured` }}<input v-model="measuredLine.isAsked" type="checkbox" />
          </label>
        </li>
        <li v-if="playBar.figures?.transientsMerged" class="merged">{{ t`Merged` }}</li>
      </ul>
    </div>
  </div>
  <div
    v-for="{ above, below } in dividers"
    :key="below.lane"
    class="divider"
    role="separator"
    tabindex="0"
    :aria-label="t`Height of the ${LANE_NAMES[above.lane].text.toLowerCase()} lane`"
    :aria-valuenow="Math.round((100 * (above.bottom - above.top)) / frame.heightPx)"
    :style="{ top: `${below.top - 2}px` }"
    @pointerdown.prevent="drag($event, above, below)"
    @dblclick="lanes.resetWeights"
    @keydown.up.prevent="resize(above, below, -STEP_PX)"
    @keydown.down.prevent="resize(above, below, STEP_PX)"
    @keyup.up.down="lanes.saveWeights"
  />
</template>

<style scoped>
.lane,
.divider {
  position: absolute;
  inset-inline: 0;
}

.lane {
  pointer-events: none;
}

.lane + .lane {
  border-top: 1px solid var(--line);
}

.head {
  height: 20px;
  padding: 2px 16px 0 14px;
}

button {
  flex: none;
  gap: 13px;
  height: 18px;
  padding: 0 6px 0 3px;
  border-radius: 4px;
  pointer-events: auto;
}

label {
  gap: 5px;
  pointer-events: auto;
}

button:hover {
  background: var(--hover);
}

.divider {
  height: 5px;
  outline: none;
  cursor: row-resize;
  touch-action: none;
}

.divider:is(:hover, :focus-visible) {
  background: var(--accent);
}
</style>
