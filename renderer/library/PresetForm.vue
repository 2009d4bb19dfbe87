<script setup lang="ts">
import { reactive, ref } from 'vue';
import { t } from '../../common/language/translate';
import { tidyTags } from '../../common/library/preset';
import { messageOf } from '../../common/text';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import type { PresetWords } from './add-to-library';

const { initial, save } = defineProps<{
  title: string;
  initial: PresetWords;
  isTagsOnly?: boolean;
  save: (words: PresetWords) => Promise<void>;
}>();
const emit = defineEmits<{ close: [] }>();
const typed = reactive({ ...initial, tags: initial.tags.join(', ') });
const failure = ref('');

/** The dialog stays open on a failure, so that nothing typed is lost. */
async function submit(): Promise<void> {
  const tags = typed.tags === initial.tags.join(', ') ? initial.tags : tidyTags(typed.tags.split(/[,，、]/));
  try {
    await save({ ...typed, tags: [...tags] });
    emit('close');
  } catch (error) {
    failure.value = messageOf(error);
  }
}
</script>

<template>
  <ModalDialog :title @close="emit('close')">
    <form id="preset-form" class="stack" @submit.prevent="submit">
      <FormField v-if="!isTagsOnly" v-slot="{ id }" :label="t`Name`"
        ><input :id v-model="typed.name" type="text" required
      /></FormField>
      <FormField
        v-slot="{ id }"
        :label="isTagsOnly ? t`Tags that all have` : t`Tags`"
        :hint="t`separated by commas`"
      >
        <input :id v-model="typed.tags" type="text" />
      </FormField>
      <FormField v-if="!isTagsOnly" v-slot="{ id }" :label="t`Description`">
        <textarea :id v-model="typed.description" rows="3" />
      </FormField>
      <p v-if="failure" class="error prose" role="alert">{{ failure }}</p>
    </form>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ t`Cancel` }}</button>
      <button type="submit" form="preset-form" class="button primary">{{ t`Save` }}</button>
    </template>
  </ModalDialog>
</template>
