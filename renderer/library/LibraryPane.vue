<script setup lang="ts">
import { Ellipsis, Plus, X } from '@lucide/vue';
import { type Order, ORDERS } from '../../common/library/search';
import { plural } from '../../common/text';
import IconButton from '../controls/IconButton.vue';
import { useContextMenu } from '../window/context-menu-store';
import { useDialogs } from '../window/dialogs-store';
import PresetList from './PresetList.vue';
import SelectionBar from './SelectionBar.vue';
import { useLibraryWork } from './library-work-store';
import { usePresetList } from './preset-list-store';
import { usePresets } from './presets-store';

const presets = usePresets();
const list = usePresetList();
const work = useLibraryWork();
const dialogs = useDialogs();
const menu = useContextMenu();

function showMenu({ currentTarget }: MouseEvent): void {
  const orders = (Object.keys(ORDERS) as Order[]).map((order) => ({
    label: `Sort by ${ORDERS[order]}`,
    isChecked: order === list.order,
    run: () => (list.order = order),
  }));
  menu.openBelow(currentTarget as Element, [
    ...orders,
    'separator',
    { label: 'Import Files or Packs…', run: () => work.pickAndImport('files') },
    { label: 'Import a Folder…', run: () => work.pickAndImport('folder') },
    'separator',
    { label: "Show the Library's Folder", run: () => window.lab.request('library:show-folder') },
    { label: 'Use Another Folder…', run: () => window.lab.request('library:choose-folder') },
  ]);
}

function showProblems(): void {
  const summary = `These files in ${presets.state?.folder} were left as they are.`;
  work.show({ title: 'Library', summary, sections: { 'Could not be read': presets.state?.problems ?? [] } });
}

function enterList(): void {
  document.querySelector<HTMLElement>('.presets')?.focus();
}
</script>

<template>
  <section class="library" aria-label="Library" data-pane="library">
    <header class="pane-head">
      <h2>Library</h2>
      <IconButton label="Add to the library" :icon="Plus" @click="dialogs.open('save-preset')" />
      <IconButton label="Sort, import and folder" :icon="Ellipsis" aria-haspopup="menu" @click="showMenu" />
    </header>
    <div class="finder">
      <input
        id="preset-search"
        v-model="list.query"
        type="search"
        aria-label="Search presets"
        placeholder="Search"
        @focus="list.prepareSearch"
        @keydown.down.prevent="enterList"
      />
      <select v-model="list.filter" aria-label="Show">
        <option value="all">All groups</option>
        <option v-for="{ key, name } in list.groups" :key :value="key">{{ name }}</option>
      </select>
    </div>
    <button
      v-if="presets.state?.problems.length"
      type="button"
      class="problems small error"
      @click="showProblems"
    >
      {{ plural(presets.state.problems.length, 'file') }} could not be read. <u>Show why</u>
    </button>
    <PresetList />
    <div v-if="work.progress" class="progress row small">
      <span class="figures"
        >{{ work.progress.label }} {{ work.progress.done }} of {{ work.progress.total }}</span
      >
      <progress
        class="grow"
        :aria-label="work.progress.label"
        :value="work.progress.done"
        :max="work.progress.total"
      />
      <IconButton label="Cancel" :icon="X" @click="work.cancel" />
    </div>
    <SelectionBar v-else />
  </section>
</template>

<style scoped>
.library {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow: hidden;
}

.finder {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 92px;
  gap: 4px;
  padding: 0 12px 6px;
}

.finder select {
  padding: 0 4px;
  font-size: 12px;
  text-overflow: ellipsis;
}

.problems {
  padding: 0 12px 6px;
}

.progress {
  padding: 2px 6px 2px 12px;
  border-top: 1px solid var(--line);
}
</style>
