import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Effect } from '../../common/effect/effect';
import type { LibraryState, PresetChange, PresetSummary } from '../../common/library/preset';
import { plural } from '../../common/text';
import { afterFrame } from '../after-frame';
import { useNotices } from '../status/notices-store';
import { useSetting } from '../window/settings-store';

const idsOf = (presets: PresetSummary[]): string[] => presets.map(({ id }) => id);

/** What is in the library, and the changes that can be made to it. */
export const usePresets = defineStore('presets', () => {
  const { request } = window.lab;
  const notices = useNotices();
  const favouriteBuiltIns = useSetting('favouriteBuiltIns');
  const state = shallowRef<LibraryState>();
  window.lab.on('library', (json) => (state.value = JSON.parse(json) as LibraryState));
  afterFrame(() => request('library:follow'));
  // For the benchmark.
  watch(state, () => afterFrame(() => performance.mark('library')), { once: true });

  const withTrash = computed(() =>
    (state.value?.presets ?? []).map((preset) =>
      preset.builtIn && favouriteBuiltIns.value.includes(preset.id) ? { ...preset, favourite: true } : preset,
    ),
  );
  const all = computed(() => withTrash.value.filter(({ trashed }) => !trashed));
  const tags = computed(() => [...new Set(all.value.flatMap((preset) => preset.tags))].sort());

  const byId = computed(() => new Map(all.value.map((preset) => [preset.id, preset])));
  const isOwn = (id: string): boolean => byId.value.get(id)?.builtIn === false;

  const effectOf = (id: string): Promise<Effect> => request('library:effect', id);
  const add = (name: string, newTags: string[], effect: Effect): Promise<string> =>
    request('library:add', { name, tags: newTags, effect });
  const change = (presets: PresetSummary[], changed: PresetChange): Promise<void> =>
    request('library:change', { ids: idsOf(presets), change: changed });
  const duplicate = (presets: PresetSummary[]): Promise<string[]> =>
    request('library:duplicate', idsOf(presets));
  const restore = (presets: PresetSummary[]): Promise<void> => request('library:restore', idsOf(presets));

  async function toggleFavourite(preset: PresetSummary): Promise<void> {
    if (!preset.builtIn) return change([preset], { favourite: !preset.favourite });
    const others = favouriteBuiltIns.value.filter((id) => id !== preset.id);
    favouriteBuiltIns.value = preset.favourite ? others : [...others, preset.id];
  }

  async function trash(presets: PresetSummary[]): Promise<void> {
    if (presets.length === 0) return;
    await request('library:trash', idsOf(presets));
    notices.tell(`Moved ${plural(presets.length, 'preset')} to the trash.`, {
      action: { label: 'Undo', run: () => restore(presets) },
    });
  }

  return {
    state,
    withTrash,
    all,
    tags,
    byId,
    isOwn,
    effectOf,
    add,
    change,
    duplicate,
    restore,
    toggleFavourite,
    trash,
  };
});
