<script setup lang="ts">
import { Ellipsis, Plus, X } from '@lucide/vue';
import { t } from '../../common/language/translate';
import { type Order, ORDERS } from '../../common/library/search';
import { plural } from '../../common/text';
import IconButton from '../controls/IconButton.vue';
import { useContextMenu } from '../core/context-menu-store';
import { useDialogs } from '../core/dialogs-store';
import { useLibraryWork } from './library-work-store';
import { usePresetList } from './preset-list-store';
import PresetList from './PresetList.vue';
import { usePresets } from './presets-store';
import SelectionBar from './SelectionBar.vue';

const presets = usePresets();
const list = usePresetList();
const work = useLibraryWork();
const dialogs = useDialogs();
const menu = useContextMenu();

function showMenu({ currentTarget }: MouseEvent): void {
  const orders = (Object.keys(ORDERS) as Order[]).map((order) => ({
    label: t`Sort by ${ORDERS[order]}`,
    isChecked: order === list.order,
    run: () => (list.order = order),
  }));
  menu.openBelow(currentTarget as Element, [
    ...orders,
    'separator',
    { label: t`Import Files or Packs…`, run: () => work.pickAndImport('files') },
    { label: t`Import a Folder…`, run: () => work.pickAndImport('folder') },
    'separator',
    { label: t`Show the Library's Folder`, run: () => window.lab.request('library:show-folder') },
    { label: t`Use Another Folder…`, run: () => window.lab.request('library:choose-folder') },
  ]);
}

function showFailures(): void {
  const summary = t`These files in ${presets.state?.folder} were left as they are.`;
  work.show({
    title: t`Library`,
    summary,
    sections: { [t`Could not be read`]: presets.state?.failures ?? [] },
  });
}

function enterList(): void {
  document.querySelector<HTMLElement>('.presets')?.focus();
}
</script>

<template>
  <section class="library" :aria-label="t`Library`" data-pane="library">
    <header class="pane-head">
      <h2>{{ t`Library` }}</h2>
      <IconButton :label="t`Add to the library`" :icon="Plus" @click="dialogs.open('save-preset')" />
      <IconButton
        :label="t`Sort, import and folder`"
        :icon="Ellipsis"
        aria-haspopup="menu"
        @click="showMenu"
      />
    </header>
    <div class="finder">
      <input
        id="preset-search"
        v-model="list.query"
        type="search"
        :aria-label="t`Search presets`"
        :placeholder="t`Search`"
        @focus="list.prepareSearch"
        @keydown.down.prevent="enterList"
      />
      <select v-model="list.filter" :aria-label="t`Show`">
        <option value="all">{{ t`All groups` }}</option>
        <option v-for="{ key, name } in list.groups" :key :value="key">{{ name }}</option>
      </select>
    </div>
    <button
      v-if="presets.state?.failures.length"
      type="button"
      class="failures small error"
      @click="showFailures"
    >
      {{ t`${plural(presets.state.failures.length, 'file')} could not be read.` }} <u>{{ t`Show why` }}</u>
    </button>
    <PresetList />
    <div v-if="work.progress" class="progress row small">
      <span class="figures">{{
        t`${work.progress.label} ${work.progress.done} of ${work.progress.total}`
      }}</span>
      <progress
        class="grow"
        :aria-label="work.progress.label"
        :value="work.progress.done"
        :max="work.progress.total"
      />
      <IconButton :label="t`Cancel`" :icon="X" @click="work.cancel" />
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

.failures {
  padding: 0 12px 6px;
}

.progress {
  padding: 2px 6px 2px 12px;
  border-top: 1px solid var(--line);
}
</style>
