<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { withLength, withMarker, withoutMarker } from '../../common/edit/markers';
import { countTransients, type Marker, MAX_EFFECT_MS } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import FactList from '../controls/FactList.vue';
import FormField from '../controls/FormField.vue';
import IconButton from '../controls/IconButton.vue';
import NumberField from '../controls/NumberField.vue';
import { useEditor } from '../editor/editor-store';
import { useTools } from '../editor/tools-store';
import { useTabs } from '../tabs/tabs-store';

const tabs = useTabs();
const editor = useEditor();
const tools = useTools();
const facts = computed(() => {
  const { effect } = tabs.active;
  const transients = countTransients(effect);
  return { [t`Transients`]: transients, [t`Continuous events`]: effect.events.length - transients };
});
const textOf = ({ target }: Event): string => (target as HTMLInputElement).value;

function describe(event: Event): void {
  editor.apply((effect) => ({ ...effect, description: textOf(event) || undefined }), 'description');
}

const setLength = (lengthMs = 0): void => editor.apply((effect) => withLength(effect, lengthMs));
const setMarker = (index: number, change: Partial<Marker>): void =>
  editor.apply((effect) => withMarker(effect, index, change));
</script>

<template>
  <FormField v-slot="{ id }" :label="t`Description`">
    <textarea :id rows="3" :value="tabs.active.effect.description" @input="describe" />
  </FormField>
  <FormField
    v-slot="{ id }"
    :label="t`Length`"
    :hint="tabs.active.effect.lengthMs ? t`ms, ends in silence` : 'ms'"
  >
    <NumberField
      :id
      :label="t`Length`"
      :min="0"
      :max="MAX_EFFECT_MS"
      :model-value="Math.round(tabs.active.signal.lengthMs)"
      @update:model-value="setLength"
    />
  </FormField>
  <FactList :facts />
  <p v-if="tabs.active.origin.presetId" class="prose muted">
    {{ t`Effect id` }} <code>{{ tabs.active.origin.presetId }}</code>
  </p>
  <div class="heading row">
    <h3 class="caption grow">{{ t`Markers` }}</h3>
    <IconButton :label="t`Add a marker at the playhead`" :icon="Plus" @click="tools.addMarker()" />
  </div>
  <div v-if="editor.shown.markers" class="markers">
    <template v-for="({ name, timeMs }, index) in editor.shown.markers" :key="index">
      <input
        type="text"
        data-commits
        :aria-label="t`Name of marker ${index + 1}`"
        :value="name"
        @change="setMarker(index, { name: textOf($event) })"
      />
      <NumberField
        :label="t`Time of marker ${index + 1}`"
        :min="0"
        :max="MAX_EFFECT_MS"
        :model-value="timeMs"
        @update:model-value="setMarker(index, { timeMs: $event })"
      />
      <IconButton
        :label="t`Delete marker ${index + 1}`"
        :icon="X"
        @click="editor.apply((effect) => withoutMarker(effect, index))"
      />
    </template>
  </div>
  <p v-else class="small muted">{{ t`A marker names a moment, and events snap to it.` }}</p>
</template>

<style scoped>
.heading {
  margin: 0 -6px -6px 0;
}

.markers {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 68px 24px;
  gap: 2px 4px;
}

.markers > :is(input, button) {
  width: 100%;
  height: 24px;
}
</style>
