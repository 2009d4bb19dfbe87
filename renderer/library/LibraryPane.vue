<script setup lang="ts">
import { Ellipsis, Plus, X } from '@lucide/vue';
import { ORDERS } from '../../common/library/search';
import { plural } from '../../common/text';
import IconButton from '../controls/IconButton.vue';
import MenuButton from '../controls/MenuButton.vue';
import { useDialogs } from '../window/dialogs-store';
import PresetList from './PresetList.vue';
import SelectionBar from './SelectionBar.vue';
import { useLibraryWork } from './library-work-store';
import { SHELVES, usePresetList } from './preset-list-store';
import { usePresets } from './presets-store';

const presets = usePresets();
const list = usePresetList();
const work = useLibraryWork();
const dialogs = useDialogs();

const menu = {
  'Import files or packs…': () => work.pickAndImport('files'),
  'Import a folder…': () => work.pickAndImport('folder'),
  "Show the library's folder": () => window.lab.request('library:show-folder'),
  'Use another folder…': () => window.lab.request('library:choose-folder'),
};

function showProblems(): void {
  const summary = `These files in ${presets.state?.folder} were left as they are.`;
  work.show({ title: 'Library', summary, sections: { 'Could not be read': presets.state?.problems ?? [] } });
}

function enterList(): void {
  document.querySelector<HTMLElement>('.presets')?.focus();
}
</script>

<template>
  <section class="library" aria-label="Library">
    <header class="pane-head">
      <h2>Library</h2>
      <IconButton label="Add to the library" :icon="Plus" @click="dialogs.open('save-preset')" />
      <MenuButton label="Import and folder" :icon="Ellipsis" :items="menu" />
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
        <option v-for="(name, key) in SHELVES" :key :value="key">{{ name }}</option>
        <optgroup label="Tags">
          <option v-for="tag in presets.tags" :key="tag" :value="`tag:${tag}`">{{ tag }}</option>
        </optgroup>
      </select>
      <select v-model="list.order" aria-label="Sort by">
        <option v-for="(name, key) in ORDERS" :key :value="key">{{ name }}</option>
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
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  gap: 4px;
  padding: 0 12px 6px;
}

.finder input {
  grid-column: 1 / -1;
}

.finder select {
  height: 24px;
  padding: 0 4px;
  font-size: 12px;
}

.problems {
  padding: 0 12px 6px;
}

.progress {
  padding: 2px 6px 2px 12px;
  border-top: 1px solid var(--line);
}
</style>
