import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { type Group, type GroupKey, groupsOf } from '../../common/library/groups';
import type { PresetSummary } from '../../common/library/preset';
import { type Order, searchOver, sorted } from '../../common/library/search';
import { useSetting } from '../core/settings-store';
import { usePresets } from './presets-store';

/** A group's heading, or a preset in it. The results of a search have no heading. */
export interface Row {
  key: string;
  group?: Group;
  preset?: PresetSummary;
}

const rowOf = (preset: PresetSummary, group?: Group): Row => ({
  key: `${group?.key ?? ''}\n${preset.id}`,
  group,
  preset,
});

/** Which presets the list shows, and which of them are selected. */
export const usePresetList = defineStore('preset-list', () => {
  const presets = usePresets();
  const openKeys = useSetting('openGroups');
  const query = ref('');
  /** The one group that is shown, if the list is narrowed to one. */
  const filter = ref<GroupKey | 'all'>('all');
  const order = ref<Order>('newest');
  const selectedIds = shallowRef(new Set<string>());
  const activeKey = ref<string>();
  /** The preset that is being dragged. A drop target may not read a drag's own data until the drop. */
  const dragged = shallowRef<PresetSummary>();
  let anchorKey: string | undefined;

  const inOrder = computed(() => sorted(presets.withTrash, order.value));
  const groups = computed(() => groupsOf(inOrder.value));
  const onlyGroup = computed(() => groups.value.find(({ key }) => key === filter.value));
  const shelf = computed(() => onlyGroup.value?.presets ?? inOrder.value.filter(({ trashed }) => !trashed));
  const search = computed(() => searchOver(shelf.value));
  const found = computed(() => (query.value ? search.value(query.value) : shelf.value));
  const isOpen = ({ key }: Group): boolean => openKeys.value.includes(key);
  const rows = computed((): Row[] => {
    if (query.value || onlyGroup.value) return found.value.map((preset) => rowOf(preset));
    return groups.value
      .filter((group) => group.presets.length > 0)
      .flatMap((group) => [
        { key: group.key, group },
        ...(isOpen(group) ? group.presets.map((preset) => rowOf(preset, group)) : []),
      ]);
  });
  const selected = computed(() => {
    if (selectedIds.value.size === 0) return [];
    const shown = rows.value.flatMap(({ preset }) =>
      preset && selectedIds.value.has(preset.id) ? preset : [],
    );
    return [...new Set(shown)];
  });
  const indexOf = (key?: string): number => (key ? rows.value.findIndex((row) => row.key === key) : -1);
  const activeIndex = computed(() => indexOf(activeKey.value));
  const idsOf = (some: Row[]): string[] => some.flatMap(({ preset }) => preset?.id ?? []);

  function select(row: Row, how: 'only' | 'toggle' | 'range' = 'only'): void {
    const ends = [indexOf(anchorKey), indexOf(row.key)];
    const next = new Set(how === 'toggle' ? selectedIds.value : []);
    if (how === 'range' && ends[0] >= 0) {
      for (const id of idsOf(rows.value.slice(Math.min(...ends), Math.max(...ends) + 1))) next.add(id);
    } else {
      for (const id of idsOf([row])) if (!next.delete(id)) next.add(id);
      anchorKey = row.key;
    }
    selectedIds.value = next;
    activeKey.value = row.key;
  }

  /** All that is shown of the group that the cursor is in. */
  function selectAll(): void {
    const group = activeIndex.value >= 0 ? rows.value[activeIndex.value].group : undefined;
    selectedIds.value = new Set(
      idsOf(rows.value.filter((row) => (group ? row.group === group : row.group?.key !== 'trash'))),
    );
  }

  function setOpen(key: GroupKey, shouldOpen: boolean): void {
    if (shouldOpen === openKeys.value.includes(key)) return;
    const others = openKeys.value.filter((other) => other !== key);
    openKeys.value = shouldOpen ? [...others, key] : others;
  }

  /** Shows presets that have just been made, whatever the list was narrowed to. */
  function reveal(ids: string[]): void {
    query.value = '';
    filter.value = 'all';
    setOpen('own', true);
    selectedIds.value = new Set(ids);
    activeKey.value = `own\n${ids[0]}`;
    anchorKey = activeKey.value;
  }

  /** Does the search's groundwork before the first key is typed. */
  const prepareSearch = (): void => void search.value;

  return {
    ...{ query, filter, order, groups, found, rows, selectedIds, selected, activeIndex, dragged },
    ...{ select, selectAll, isOpen, setOpen, reveal, prepareSearch },
  };
});
