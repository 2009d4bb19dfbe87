<script setup lang="ts">
import { ref } from 'vue';
import { t } from '../../common/language/translate';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useTabs } from '../tabs/tabs-store';

const emit = defineEmits<{ close: [] }>();
const tab = useTabs().active;
const name = ref(tab.origin.name);

function rename(): void {
  tab.origin = { ...tab.origin, name: name.value.trim() || tab.origin.name };
  emit('close');
}
</script>

<template>
  <ModalDialog :title="t`Rename the tab`" @close="emit('close')">
    <form id="rename-form" @submit.prevent="rename">
      <FormField v-slot="{ id }" :label="t`Name`"
        ><input :id v-model="name" type="text" required
      /></FormField>
    </form>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ t`Cancel` }}</button>
      <button type="submit" form="rename-form" class="button primary">{{ t`Rename` }}</button>
    </template>
  </ModalDialog>
</template>
