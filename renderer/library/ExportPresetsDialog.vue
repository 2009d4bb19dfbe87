<script setup lang="ts">
import { ref } from 'vue';
import { type Target, TARGETS } from '../../common/formats/targets';
import { plural } from '../../common/text';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useLibraryWork } from './library-work-store';
import { usePresetList } from './preset-list-store';

const emit = defineEmits<{ close: [] }>();
const work = useLibraryWork();
const ids = usePresetList().selected.map(({ id }) => id);
const format = ref<Target | 'pack'>('pack');

function start(): Promise<void> {
  emit('close');
  return work.exportPresets(ids, format.value);
}
</script>

<template>
  <ModalDialog :title="`Export ${plural(ids.length, 'preset')}`" @close="emit('close')">
    <FormField v-slot="{ id }" label="Format">
      <select :id v-model="format">
        <option value="pack">A pack (.zip)</option>
        <optgroup label="A folder of files">
          <option v-for="({ label }, key) in TARGETS" :key :value="key">{{ label }}</option>
        </optgroup>
      </select>
    </FormField>
    <p class="muted">
      <template v-if="format === 'pack'"
        >One file that a colleague can import, with names, tags and ids.</template
      >
      <template v-else>One file for each preset. Files that are in the folder already are kept.</template>
    </p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button type="button" class="button primary" @click="start">
        {{ format === 'pack' ? 'Save…' : 'Choose a folder…' }}
      </button>
    </template>
  </ModalDialog>
</template>
