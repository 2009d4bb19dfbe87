<script setup lang="ts">
import { Magnet, Redo2, Undo2, WandSparkles } from '@lucide/vue';
import IconButton from '../controls/IconButton.vue';
import PopoverButton from '../controls/PopoverButton.vue';
import { useTabs } from '../tabs/tabs-store';
import { focusTimeline, useCommands } from '../window/commands';
import EditorOptions from './EditorOptions.vue';
import TransformPanel from './TransformPanel.vue';

const tabs = useTabs();
const commands = useCommands();

function add(command: 'add-transient' | 'add-continuous', { detail: clicks }: MouseEvent): void {
  commands[command]();
  // Whoever came by keyboard keeps their place.
  if (clicks > 0) focusTimeline();
}
</script>

<template>
  <div class="tools row" role="group" aria-label="Editing">
    <button type="button" class="button" title="At the playhead (T)" @click="add('add-transient', $event)">
      Add transient
    </button>
    <button type="button" class="button" title="At the playhead (C)" @click="add('add-continuous', $event)">
      Add continuous
    </button>
    <PopoverButton label="Transform" :icon="WandSparkles"><TransformPanel /></PopoverButton>
    <PopoverButton label="Editing options" :icon="Magnet"><EditorOptions /></PopoverButton>
    <span class="grow" />
    <IconButton label="Undo" :icon="Undo2" :disabled="!tabs.active.canUndo" @click="commands.undo" />
    <IconButton label="Redo" :icon="Redo2" :disabled="!tabs.active.canRedo" @click="commands.redo" />
  </div>
</template>

<style scoped>
.tools {
  flex: none;
  gap: 2px;
  padding: 6px 12px 2px 16px;
}

.button {
  height: 26px;
  margin-right: 4px;
}

.version {
  font-weight: 600;
}
</style>
