<script setup lang="ts">
import { type Component, defineAsyncComponent } from 'vue';
import { useContextMenu } from '../core/context-menu-store';
import { type DialogName, useDialogs } from '../core/dialogs-store';

// Loaded when first needed, so that they cost the start nothing.
const DIALOGS: Record<DialogName, Component> = {
  export: defineAsyncComponent(() => import('../export/ExportDialog.vue')),
  'save-preset': defineAsyncComponent(() => import('../library/SavePresetDialog.vue')),
  'edit-presets': defineAsyncComponent(() => import('../library/EditPresetsDialog.vue')),
  'export-presets': defineAsyncComponent(() => import('../library/ExportPresetsDialog.vue')),
  report: defineAsyncComponent(() => import('../library/ReportDialog.vue')),
  'rename-tab': defineAsyncComponent(() => import('../tab-bar/RenameTabDialog.vue')),
  measure: defineAsyncComponent(() => import('../devices/measuring/MeasureDialog.vue')),
  shortcuts: defineAsyncComponent(() => import('./ShortcutsDialog.vue')),
};
const ContextMenu = defineAsyncComponent(() => import('./ContextMenu.vue'));
const menus = useContextMenu();
const dialogs = useDialogs();
</script>

<template>
  <component :is="DIALOGS[dialogs.current]" v-if="dialogs.current" @close="dialogs.close" />
  <ContextMenu v-if="menus.current" :key="menus.current.id" :menu="menus.current" />
</template>
