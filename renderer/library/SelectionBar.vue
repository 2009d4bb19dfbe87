<script setup lang="ts">
import { ArchiveRestore, BetweenHorizontalStart, Copy, Package, Pencil, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { plural } from '../../common/text';
import IconButton from '../controls/IconButton.vue';
import { ask } from '../window/ask';
import { useCommands } from '../window/commands';
import { useDialogs } from '../window/dialogs-store';
import { openPreset } from './open-presets';
import { usePresetList } from './preset-list-store';
import { usePresets } from './presets-store';

const presets = usePresets();
const list = usePresetList();
const dialogs = useDialogs();
const commands = useCommands();
const own = computed(() => list.selected.filter(({ builtIn }) => !builtIn));
const isNone = computed(() => list.selected.length === 0);

async function duplicate(): Promise<void> {
  const ids = await presets.duplicate(list.selected);
  list.reveal(ids);
  const copy = ids.length === 1 && presets.all.find(({ id }) => id === ids[0]);
  if (copy) await openPreset(copy);
}

async function emptyTrash(): Promise<void> {
  const answer = await ask('Delete everything in the trash for good?', 'This cannot be undone.', [
    'Empty the trash',
  ]);
  if (answer) await window.lab.request('library:empty-trash');
}
</script>

<template>
  <div class="bar row">
    <span class="grow clip small muted">{{
      isNone ? plural(list.rows.length, 'preset') : `${list.selected.length} selected`
    }}</span>
    <template v-if="list.filter === 'trash'">
      <IconButton
        label="Restore"
        :icon="ArchiveRestore"
        :disabled="isNone"
        @click="presets.restore(list.selected)"
      />
      <IconButton label="Empty the trash" :icon="Trash2" :disabled="!list.rows.length" @click="emptyTrash" />
    </template>
    <template v-else>
      <IconButton
        label="Insert at the playhead"
        :icon="BetweenHorizontalStart"
        :disabled="list.selected.length !== 1"
        @click="commands['insert-preset']"
      />
      <IconButton
        label="Rename, tag and describe"
        shortcut="F2"
        :icon="Pencil"
        :disabled="!own.length"
        @click="dialogs.open('edit-presets')"
      />
      <IconButton label="Duplicate presets" :icon="Copy" :disabled="isNone" @click="duplicate" />
      <IconButton
        label="Export presets"
        :icon="Package"
        :disabled="isNone"
        @click="dialogs.open('export-presets')"
      />
      <IconButton
        label="Move to the trash"
        shortcut="Delete"
        :icon="Trash2"
        :disabled="!own.length"
        @click="presets.trash(own)"
      />
    </template>
  </div>
</template>

<style scoped>
.bar {
  gap: 0;
  padding: 2px 6px 2px 12px;
  border-top: 1px solid var(--line);
}
</style>
