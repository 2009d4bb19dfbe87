<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogClose, DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';
import { t } from '../../common/language/translate';
import IconButton from './IconButton.vue';

defineProps<{ title: string; width?: 'medium' | 'wide' }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="scrim" />
      <DialogContent class="dialog" :class="width" :aria-describedby="undefined" @interact-outside.prevent>
        <DialogTitle class="dialog-title clip">{{ title }}</DialogTitle>
        <div class="dialog-body stack"><slot /></div>
        <div class="dialog-foot row"><slot name="actions" /></div>
        <DialogClose as-child><IconButton class="dialog-close" :label="t`Close`" :icon="X" /></DialogClose>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.scrim {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: rgb(10 12 20 / 45%);
}

.dialog {
  position: fixed;
  inset: 0;
  z-index: 22;
  display: flex;
  flex-direction: column;
  width: 460px;
  height: fit-content;
  max-height: calc(100vh - 64px);
  margin: auto;
  border: 1px solid var(--line);
  border-radius: 12px;
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
}

.dialog.medium {
  width: min(680px, 100vw - 64px);
}

.dialog.wide {
  width: min(1100px, 100vw - 64px);
}

.dialog-title {
  flex: none;
  padding: 14px 48px 6px 16px;
  font-size: 15px;
  font-weight: 600;
}

.dialog-body {
  gap: 10px;
  padding: 6px 16px 16px;
  overflow-y: auto;
}

.dialog-foot {
  justify-content: end;
  padding: 10px 16px;
  border-top: 1px solid var(--line);
}

.dialog-close {
  position: absolute;
  top: 10px;
  right: 10px;
}
</style>
