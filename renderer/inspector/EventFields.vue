<script setup lang="ts">
import { computed } from 'vue';
import { moved, rangeOf } from '../../common/edit/edits';
import { type EventFields, withFields } from '../../common/edit/event-edits';
import {
  type HapticEvent,
  MAX_EFFECT_MS,
  type Side,
  SIDES,
  pulseMs,
  TRANSIENT_SLOT_MS,
} from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import { roundTo } from '../../common/numbers';
import FormField from '../controls/FormField.vue';
import NumberField from '../controls/NumberField.vue';
import { useEditor } from '../editor/editor-store';

const SIDE_NAMES: Record<Side, string> = { both: t`Both`, left: t`Left`, right: t`Right` };

const editor = useEditor();
const startMs = computed(() => rangeOf(editor.selected).fromMs);
const continuous = computed(() => editor.selected.filter((event) => event.type === 'continuous'));

/** Undefined where the selected events differ. */
function shared<Event extends HapticEvent, Key extends keyof Event>(
  events: Event[],
  key: Key,
): Event[Key] | undefined {
  return events.every((event) => event[key] === events[0][key]) ? events[0][key] : undefined;
}

const tapMs = computed(() =>
  shared(editor.selected, 'frequency') === undefined ? undefined : Math.round(pulseMs(editor.selected[0])),
);

const tones = computed(() =>
  (['intensity', 'frequency'] as const).map((key) => {
    const value = shared(editor.selected, key);
    return {
      key,
      label: key === 'intensity' ? t`Intensity` : t`Frequency`,
      value: value && roundTo(value, 1),
    };
  }),
);

const set = (fields: EventFields): void => editor.applyToEach((event) => withFields(event, fields));
const moveTo = (toMs = startMs.value): void =>
  editor.apply((effect, selection) => moved(effect, selection, toMs - startMs.value));
</script>

<template>
  <div class="fields">
    <FormField v-slot="{ id }" :label="t`Start`" hint="ms">
      <NumberField
        :id
        :label="t`Start`"
        :min="0"
        :max="MAX_EFFECT_MS"
        :model-value="startMs"
        @update:model-value="moveTo"
      />
    </FormField>
    <FormField v-slot="{ id }" :label="t`Duration`" hint="ms">
      <NumberField
        :id
        :label="t`Duration`"
        :placeholder="t`mixed`"
        :min="1"
        :max="MAX_EFFECT_MS"
        :disabled="!continuous.length"
        :model-value="continuous.length ? shared(continuous, 'durationMs') : tapMs"
        @update:model-value="set({ durationMs: $event })"
      />
    </FormField>
    <FormField v-for="{ key, label, value } in tones" :key v-slot="{ id }" :label hint="0–100">
      <NumberField
        :id
        :label
        :placeholder="t`mixed`"
        :min="0"
        :max="100"
        :model-value="value"
        @update:model-value="set({ [key]: $event })"
      />
    </FormField>
    <FormField v-slot="{ id }" :label="t`Side`">
      <select
        :id
        :value="shared(editor.selected, 'side')"
        @change="set({ side: ($event.target as HTMLSelectElement).value as Side })"
      >
        <option v-for="side in SIDES" :key="side" :value="side">{{ SIDE_NAMES[side] }}</option>
      </select>
    </FormField>
  </div>
  <p v-if="continuous.length === 0" class="small muted">
    {{ t`A tap is shorter the higher its frequency. In a file it takes up ${TRANSIENT_SLOT_MS} ms.` }}
  </p>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px 10px;
}
</style>
