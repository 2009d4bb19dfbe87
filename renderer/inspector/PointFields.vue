<script setup lang="ts">
import { computed } from 'vue';
import { cornerOfPoint, movedPoints, type PointRef, withPointValues } from '../../common/edit/points';
import { MAX_EFFECT_MS, type Tone } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import NumberField from '../controls/NumberField.vue';
import { useEditor } from '../editor/editor-store';

const TONE_NAMES: Record<keyof Tone, string> = { intensity: t`Intensity`, frequency: t`Frequency` };

const { points } = defineProps<{ points: readonly PointRef[]; name: string }>();
const editor = useEditor();
const corners = computed(() => points.map((point) => cornerOfPoint(editor.shown, point)));
const firstMs = computed(() =>
  Math.round(corners.value.reduce((least, { timeMs }) => Math.min(least, timeMs), Infinity)),
);

/** Undefined where the points differ. */
function sharedValue(key: keyof Tone): number | undefined {
  const values = new Set(corners.value.map((corner) => Math.round(corner[key])));
  return values.size === 1 ? [...values][0] : undefined;
}

function moveTo(toMs = firstMs.value): void {
  editor.apply((effect) => movedPoints(effect, points, toMs - firstMs.value));
}

function set(key: keyof Tone, value?: number): void {
  if (value !== undefined) editor.apply((effect) => withPointValues(effect, points, key, () => value));
}
</script>

<template>
  <NumberField
    :label="t`Time of ${name}`"
    :min="0"
    :max="MAX_EFFECT_MS"
    :model-value="firstMs"
    @update:model-value="moveTo"
  />
  <NumberField
    v-for="(label, key) in TONE_NAMES"
    :key
    :label="t`${label} of ${name}`"
    :placeholder="t`mixed`"
    :min="0"
    :max="100"
    :model-value="sharedValue(key)"
    @update:model-value="set(key, $event)"
  />
</template>
