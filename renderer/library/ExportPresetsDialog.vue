<script setup lang="ts">
import { ref } from 'vue';
import { type Target, TARGETS } from '../../common/formats/targets';
import { t } from '../../common/language/translate';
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
  <ModalDialog :title="t`Export ${plural(ids.length, 'preset')}`" @close="emit('close')">
    <FormField v-slot="{ id }" :label="t`Format`">
      <select :id v-model="format">
        <option value="pack">{{ t`A pack (.zip)` }}</option>
        <optgroup :label="t`A folder of files`">
          <option v-for="({ label }, key) in TARGETS" :key :value="key">{{ label }}</option>
        </optgroup>
      </select>
    </FormField>
    <p class="muted">
      <template v-if="format === 'pack'">{{
        t`One file that a colleague can import, with names, tags and ids.`
      }}</template>
      <template v-else>{{
        t`One file for each preset. Files that are in the folder already are kept.`
      }}</template>
    </p>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ t`Cancel` }}</button>
      <button type="button" class="button primary" @click="start">
        {{ format === 'pack' ? t`Save…` : t`Choose a folder…` }}
      </button>
    </template>
  </ModalDialog>
</template>
