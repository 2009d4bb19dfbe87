<script setup lang="ts">
import { type Component, defineAsyncComponent } from 'vue';
import { type DialogName, useDialogs } from './dialogs-store';

// Loaded when first needed, so that they cost the start nothing.
const DIALOGS: Record<DialogName, Component> = {
  export: defineAsyncComponent(() => import('../export/ExportDialog.vue')),
  'save-preset': defineAsyncComponent(() => import('../library/SavePresetDialog.vue')),
  'edit-presets': defineAsyncComponent(() => import('../library/EditPresetsDialog.vue')),
  'export-presets': defineAsyncComponent(() => import('../library/ExportPresetsDialog.vue')),
  report: defineAsyncComponent(() => import('../library/ReportDialog.vue')),
};
const dialogs = useDialogs();
</script>

<template>
  <component :is="DIALOGS[dialogs.current]" v-if="dialogs.current" @close="dialogs.close" />
</template>
