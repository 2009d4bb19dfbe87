import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { PresetSummary } from '../../common/library/preset';
import { hasTag, type Order, searchOver, sorted } from '../../common/library/search';
import { usePresets } from './presets-store';

export const SHELVES = {
  all: 'All presets',
  own: 'My presets',
  builtIn: 'Built in',
  favourites: 'Favourites',
  trash: 'Trash',
};
export type Filter = keyof typeof SHELVES | `tag:${string}`;

function passes(preset: PresetSummary, filter: Filter): boolean {
  if (preset.trashed !== (filter === 'trash')) return false;
  if (filter === 'own' || filter === 'builtIn') return preset.builtIn === (filter === 'builtIn');
  if (filter === 'favourites') return preset.favourite;
  return !filter.startsWith('tag:') || hasTag(preset, filter.slice('tag:'.length));
}

/** Which presets the list shows, and which of them are selected. */
export const usePresetList = defineStore('preset-list', () => {
  const presets = usePresets();
  const query = ref('');
  const filter = ref<Filter>('all');
  const order = ref<Order>('newest');
  const selectedIds = shallowRef(new Set<string>());
  const activeId = ref<string>();
  let anchorId: string | undefined;

  const shelf = computed(() =>
    sorted(
      presets.withTrash.filter((preset) => passes(preset, filter.value)),
      order.value,
    ),
  );
  const search = computed(() => searchOver(shelf.value));
  const rows = computed(() => (query.value ? search.value(query.value) : shelf.value));
  const selected = computed(() =>
    selectedIds.value.size ? rows.value.filter(({ id }) => selectedIds.value.has(id)) : [],
  );
  const activeIndex = computed(() =>
    activeId.value ? rows.value.findIndex(({ id }) => id === activeId.value) : -1,
  );

  function select(id: string, how: 'only' | 'toggle' | 'range' = 'only'): void {
    const ends = [anchorId, id].map((end) => rows.value.findIndex((row) => row.id === end));
    const next = new Set(how === 'toggle' ? selectedIds.value : []);
    if (how === 'range' && ends[0] >= 0) {
      for (const row of rows.value.slice(Math.min(...ends), Math.max(...ends) + 1)) next.add(row.id);
    } else {
      if (!next.delete(id)) next.add(id);
      anchorId = id;
    }
    selectedIds.value = next;
    activeId.value = id;
  }

  const selectAll = (): void => {
    selectedIds.value = new Set(rows.value.map(({ id }) => id));
  };

  /** Shows presets that have just been made, whatever the list was narrowed to. */
  function reveal(ids: string[]): void {
    if (!rows.value.some(({ id }) => id === ids[0])) {
      query.value = '';
      filter.value = 'all';
    }
    selectedIds.value = new Set(ids);
    activeId.value = ids[0];
    anchorId = ids[0];
  }

  /** Does the search's groundwork before the first key is typed. */
  const prepareSearch = (): void => void search.value;

  return {
    query,
    filter,
    order,
    rows,
    selectedIds,
    selected,
    activeIndex,
    select,
    selectAll,
    reveal,
    prepareSearch,
  };
});
