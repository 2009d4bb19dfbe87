<script setup lang="ts">
import { type Component, defineAsyncComponent } from 'vue';
import { type DialogName, useDialogs } from './stores/dialogs';

// Loaded when first needed, so that they cost the start nothing.
const DIALOGS: Record<DialogName, Component> = {
  export: defineAsyncComponent(() => import('./export/ExportDialog.vue')),
};
const dialogs = useDialogs();
</script>

<template>
  <component :is="DIALOGS[dialogs.current]" v-if="dialogs.current" @close="dialogs.close" />
</template>
