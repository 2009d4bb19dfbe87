<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { roomiestOffsetMs, withPoint } from '../../common/edit/event-edits';
import { type ContinuousEvent, curveOf, type CurvePoint } from '../../common/effect/effect';
import { clamp } from '../../common/numbers';
import IconButton from '../controls/IconButton.vue';
import NumberField from '../controls/NumberField.vue';
import { useEditor } from '../editor/editor-store';

/** A longer curve shows the points around the selected one. */
const MAX_ROWS = 16;

const { event } = defineProps<{ event: ContinuousEvent }>();
const editor = useEditor();
const curve = computed(() => curveOf(event));
const first = computed(() =>
  clamp((editor.point ?? 0) - MAX_ROWS / 2, 0, Math.max(0, curve.value.length - MAX_ROWS)),
);
const rows = computed(() =>
  curve.value
    .slice(first.value, first.value + MAX_ROWS)
    .map((point, row) => ({ point, index: first.value + row })),
);
const columns = computed(
  (): {
    key: Exclude<keyof CurvePoint, 'otherKeys'>;
    name: string;
    range: string;
    min: number;
    max: number;
    decimals: number;
  }[] => [
    { key: 'timeMs', name: 'Time', range: 'ms', min: 0, max: event.durationMs, decimals: 0 },
    { key: 'gain', name: 'Gain', range: '0–1', min: 0, max: 1, decimals: 2 },
    { key: 'frequencyShift', name: 'Shift', range: '±100', min: -100, max: 100, decimals: 0 },
  ],
);

function set(index: number, key: keyof CurvePoint, value?: number): void {
  if (value !== undefined) editor.changeCurve((current) => withPoint(current, index, { [key]: value }));
}
</script>

<template>
  <div class="row">
    <h3 class="caption grow">
      Curve<template v-if="curve.length > MAX_ROWS"
        >, {{ first + 1 }}–{{ first + MAX_ROWS }} of {{ curve.length }}</template
      >
    </h3>
    <button type="button" class="button" @click="editor.addPoint(roomiestOffsetMs(event))">
      <Plus />Add point
    </button>
  </div>
  <div v-if="curve.length" class="points">
    <span v-for="{ name, range } in columns" :key="name" class="small muted">{{ name }} {{ range }}</span>
    <div
      v-for="{ point, index } in rows"
      :key="index"
      class="point"
      :class="{ current: index === editor.point }"
      @focusin="editor.point = index"
    >
      <NumberField
        v-for="{ key, name, min, max, decimals } in columns"
        :key
        :label="`${name} of point ${index + 1}`"
        :min
        :max
        :decimals
        :model-value="point[key]"
        @update:model-value="set(index, key, $event)"
      />
      <IconButton :label="`Delete point ${index + 1}`" :icon="X" @click="editor.removePoint(index)" />
    </div>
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

.point > *,
.row .button {
  height: 24px;
}

.point .icon-button {
  width: 24px;
}

.current input {
  border-color: var(--accent);
}
</style>
