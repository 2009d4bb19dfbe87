<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { roomiestOffsetMs } from '../../common/edit/event-edits';
import { withoutPoints } from '../../common/edit/points';
import { type ContinuousEvent, curveOf } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import { clamp } from '../../common/numbers';
import IconButton from '../controls/IconButton.vue';
import { useEditor } from '../editor/editor-store';
import { useTools } from '../editor/tools-store';
import { useTabs } from '../tabs/tabs-store';
import PointFields from './PointFields.vue';

/** A longer curve shows the points around the selected one. */
const MAX_ROWS = 16;

const tabs = useTabs();
const editor = useEditor();
const tools = useTools();
const { event } = defineProps<{ event?: ContinuousEvent }>();
const index = computed(() => tabs.active.selection[0]);
const count = computed(() => (event ? curveOf(event).length : 0));
const chosen = computed(() => new Set(tabs.active.points.map(({ point }) => point)));
/** It turns the page only when the selected point has left it, so that a row never moves under the pointer. */
const first = computed((before: number = 0) => {
  const point = tabs.active.points.at(-1)?.point ?? before;
  const start = point >= before && point < before + MAX_ROWS ? before : point - MAX_ROWS / 2;
  return clamp(start, 0, Math.max(0, count.value - MAX_ROWS));
});
const rows = computed(() =>
  Array.from({ length: Math.min(MAX_ROWS, count.value) }, (_, row) => ({
    event: index.value,
    point: first.value + row,
  })),
);

function remove(row: (typeof rows.value)[number]): void {
  tabs.active.points = [];
  editor.apply((effect) => withoutPoints(effect, [row]));
}
</script>

<template>
  <div class="row">
    <h3 class="caption grow">
      {{ t`Points`
      }}<template v-if="count > MAX_ROWS"> {{ t`${first + 1}–${first + MAX_ROWS} of ${count}` }}</template>
    </h3>
    <button
      v-if="event"
      type="button"
      class="button"
      @click="tools.addPointTo(index, event.startMs + roomiestOffsetMs(event))"
    >
      <Plus />{{ t`Add point` }}
    </button>
  </div>
  <div v-if="count > 0 || !event" class="points">
    <span v-for="name in [t`Time, ms`, t`Intensity`, t`Frequency`]" :key="name" class="small muted">{{
      name
    }}</span>
    <div
      v-for="row in rows"
      :key="row.point"
      class="point"
      :class="{ current: chosen.has(row.point) }"
      @focusin="tabs.active.points = [row]"
    >
      <PointFields :points="[row]" :name="t`point ${row.point + 1}`" />
      <IconButton :label="t`Delete point ${row.point + 1}`" :icon="X" @click="remove(row)" />
    </div>
    <template v-if="tabs.active.points.length > (event ? 1 : 0)">
      <span class="together small muted">{{ t`${tabs.active.points.length} selected` }}</span>
      <div class="point current">
        <PointFields :points="tabs.active.points" name="the selected points" />
        <IconButton :label="t`Delete the selected points`" :icon="X" @click="tools.remove" />
      </div>
    </template>
  </div>
</template>

<style scoped>
.points {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr)) 24px;
  gap: 2px 4px;
}

.point {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
}

.point :deep(:is(input, button)),
.row .button {
  height: 24px;
}

.point .icon-button {
  width: 24px;
}

.current :deep(input) {
  border-color: var(--accent);
}

.together {
  grid-column: 1 / -1;
  margin-top: 6px;
}
</style>
