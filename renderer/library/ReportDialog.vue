<script setup lang="ts">
import { t } from '../../common/language/translate';
import ModalDialog from '../controls/ModalDialog.vue';
import { useLibraryWork } from './library-work-store';

const MAX_ROWS = 500;

const emit = defineEmits<{ close: [] }>();
const { report } = useLibraryWork();
</script>

<template>
  <ModalDialog v-if="report" :title="report.title" @close="emit('close')">
    <p class="prose">{{ report.summary }}</p>
    <template v-for="(rows, title) in report.sections" :key="title">
      <template v-if="rows.length">
        <h3 class="caption">{{ title }}</h3>
        <ul class="stack" tabindex="0" :aria-label="title">
          <li v-for="({ file, message }, index) in rows.slice(0, MAX_ROWS)" :key="index" class="prose">
            <p :title="file">{{ file.split(/[/\\]/).slice(-2).join('/') }}</p>
            <p class="small muted">{{ message }}</p>
          </li>
          <li v-if="rows.length > MAX_ROWS" class="muted">{{ t`and ${rows.length - MAX_ROWS} more` }}</li>
        </ul>
      </template>
    </template>
    <template #actions
      ><button type="button" class="button primary" @click="emit('close')">{{ t`Done` }}</button></template
    >
  </ModalDialog>
</template>

<style scoped>
ul {
  flex: none;
  max-height: 200px;
  padding: 6px 8px;
  border-radius: 6px;
  background: var(--panel);
  overflow-y: auto;
}
</style>
