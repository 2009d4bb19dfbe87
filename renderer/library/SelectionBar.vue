<script setup lang="ts">
import { ArchiveRestore, BetweenHorizontalStart, Copy, Package, Pencil, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { t } from '../../common/language/translate';
import { plural } from '../../common/text';
import IconButton from '../controls/IconButton.vue';
import { runCommand } from '../core/commands';
import { useDialogs } from '../core/dialogs-store';
import { duplicateSelected, editSelected, emptyTrash, trashSelected } from './library-commands';
import { usePresetList } from './preset-list-store';
import { usePresets } from './presets-store';

const presets = usePresets();
const list = usePresetList();
const dialogs = useDialogs();
const own = computed(() => list.selected.filter(({ builtIn }) => !builtIn));
const trashed = computed(() => list.selected.filter((preset) => preset.trashed));
const isNone = computed(() => list.selected.length === 0);
</script>

<template>
  <div class="bar row">
    <span class="grow clip small muted">{{
      isNone ? plural(list.found.length, 'preset') : t`${list.selected.length} selected`
    }}</span>
    <template v-if="list.filter === 'trash' || trashed.length">
      <IconButton
        :label="t`Restore`"
        :icon="ArchiveRestore"
        :disabled="isNone"
        @click="presets.restore(trashed)"
      />
      <IconButton
        :label="t`Empty the trash`"
        :icon="Trash2"
        :disabled="!list.rows.length"
        @click="emptyTrash"
      />
    </template>
    <template v-else>
      <IconButton
        :label="t`Insert at the playhead`"
        :icon="BetweenHorizontalStart"
        :disabled="list.selected.length !== 1"
        @click="runCommand('insert-preset')"
      />
      <IconButton
        :label="t`Rename, tag and describe`"
        shortcut="F2"
        :icon="Pencil"
        :disabled="!own.length"
        @click="editSelected"
      />
      <IconButton :label="t`Duplicate presets`" :icon="Copy" :disabled="isNone" @click="duplicateSelected" />
      <IconButton
        :label="t`Export presets`"
        :icon="Package"
        :disabled="isNone"
        @click="dialogs.open('export-presets')"
      />
      <IconButton
        :label="t`Move to the trash`"
        shortcut="Delete"
        :icon="Trash2"
        :disabled="!own.length"
        @click="trashSelected"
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
