<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { t } from '../../common/language/translate';
import IconButton from '../controls/IconButton.vue';
import { runCommand } from '../core/commands';
import { useTabs } from '../tabs/tabs-store';
import TabStrip from './TabStrip.vue';

const tabs = useTabs();
</script>

<template>
  <header class="row" data-pane="effect">
    <h1 class="unseen">{{ tabs.active.origin.name }}</h1>
    <TabStrip />
    <IconButton :label="t`Open…`" :icon="FolderOpen" @click="runCommand('open')" />
    <button type="button" class="button" @click="runCommand('save')">{{ t`Save` }}</button>
    <button type="button" class="button" @click="runCommand('export')">{{ t`Export…` }}</button>
  </header>
</template>

<style scoped>
header {
  grid-column: 1 / -1;
  gap: 6px;
  height: 38px;
  padding-right: 10px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
}

.button {
  height: 26px;
}
</style>
