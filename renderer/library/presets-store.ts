import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Effect } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import type { LibraryState, PresetChange, PresetSummary } from '../../common/library/preset';
import { inUsersLanguage, translatedEffect } from '../../common/library/preset-words';
import type { MediaLink } from '../../common/sound/media-link';
import { plural } from '../../common/text';
import { afterFrame } from '../core/after-frame';
import { useNotices } from '../core/notices-store';
import { useSetting, useSettings } from '../core/settings-store';
import { useLibraryHistory } from './library-history-store';

const idsOf = (presets: PresetSummary[]): string[] => presets.map(({ id }) => id);

/** What is in the library, and the changes that can be made to it. */
export const usePresets = defineStore('presets', () => {
  const { request } = window.lab;
  const notices = useNotices();
  const history = useLibraryHistory();
  const settings = useSettings();
  const favouriteBuiltIns = useSetting('favouriteBuiltIns');
  const state = shallowRef<LibraryState>();
  window.lab.on('library', (json) => (state.value = JSON.parse(json) as LibraryState));
  afterFrame(() => request('library:follow'));
  // For the benchmark.
  watch(state, () => afterFrame(() => performance.mark('library')), { once: true });

  const withTrash = computed(() =>
    (state.value?.presets ?? [])
      .map(inUsersLanguage)
      .map((preset) =>
        preset.builtIn && favouriteBuiltIns.value.includes(preset.id)
          ? { ...preset, favourite: true }
          : preset,
      ),
  );
  const all = computed(() => withTrash.value.filter(({ trashed }) => !trashed));

  const byId = computed(() => new Map(all.value.map((preset) => [preset.id, preset])));
  const isOwn = (id: string): boolean => byId.value.get(id)?.builtIn === false;

  async function effectOf(id: string): Promise<Effect> {
    const effect = await request('library:effect', id);
    return byId.value.get(id)?.builtIn ? translatedEffect(effect) : effect;
  }

  const toTrash = (ids: string[]) => (): Promise<void> => request('library:trash', ids);
  const fromTrash = (ids: string[]) => (): Promise<void> => request('library:restore', ids);

  // Adding is no step of the history, since undoing it long after would take along whatever was saved into the preset.
  const add = (name: string, tags: string[], effect: Effect, media?: MediaLink | null): Promise<string> =>
    request('library:add', { name, tags, effect, media });
  const duplicate = (presets: PresetSummary[]): Promise<string[]> =>
    request('library:duplicate', idsOf(presets));

  function change(presets: PresetSummary[], changed: PresetChange): Promise<void> {
    return history.perform({
      name: t`the change to ${plural(presets.length, 'preset')}`,
      redo: () => request('library:change', { ids: idsOf(presets), change: changed }),
      async undo() {
        const removeTags = [...(changed.addTags ?? [])];
        for (const { id, name, description, favourite, tags } of presets)
          await request('library:change', {
            ids: [id],
            change: { name, description, favourite, removeTags, addTags: tags },
          });
      },
    });
  }

  function restore(presets: PresetSummary[]): Promise<void> {
    const ids = idsOf(presets);
    return history.perform({
      name: t`restoring ${plural(ids.length, 'preset')}`,
      redo: fromTrash(ids),
      undo: toTrash(ids),
    });
  }

  function toggleFavourite(preset: PresetSummary): Promise<void> {
    if (!preset.builtIn) return change([preset], { favourite: !preset.favourite });
    const marking = (isFavourite: boolean) => (): Promise<void> => {
      const others = settings.current.favouriteBuiltIns.filter((id) => id !== preset.id);
      return settings.update({ favouriteBuiltIns: isFavourite ? [...others, preset.id] : others });
    };
    return history.perform({
      name: t`the change to ${preset.name}`,
      redo: marking(!preset.favourite),
      undo: marking(preset.favourite),
    });
  }

  async function trash(presets: PresetSummary[]): Promise<void> {
    const ids = idsOf(presets);
    const what = plural(ids.length, 'preset');
    await history.perform({ name: t`moving ${what} to the trash`, redo: toTrash(ids), undo: fromTrash(ids) });
    notices.tell(t`Moved ${what} to the trash.`, {
      cause: 'library',
      action: { label: t`Undo`, run: history.undo },
    });
  }

  return {
    state,
    all,
    withTrash,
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
