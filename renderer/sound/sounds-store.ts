import { defineStore } from 'pinia';
import { shallowReactive, watch } from 'vue';
import type { Effect } from '../../common/effect/effect';
import { DEFAULT_ANALYSIS, type SoundSummary } from '../../common/sound/sound';
import { messageOf } from '../../common/text';
import { useNotices } from '../status/notices-store';
import { useTabs } from '../tabs/tabs-store';

/** The sounds that main holds for the tabs, by path. That of a restored tab is loaded when the tab is first shown. */
export const useSounds = defineStore('sounds', () => {
  const { request } = window.lab;
  const tabs = useTabs();
  const notices = useNotices();
  const summaries = shallowReactive(new Map<string, SoundSummary>());
  const restoring = new Set<string>();
  const isUsed = (path: string): boolean => tabs.list.some(({ soundFile }) => soundFile?.path === path);

  async function load(path: string): Promise<void> {
    summaries.set(path, await request('sound:load', path));
  }

  async function effectOf(path: string): Promise<Effect> {
    await load(path);
    const effect = await request('sound:analyse', { path, settings: DEFAULT_ANALYSIS });
    return effect ?? { events: [] };
  }

  function close(path: string): void {
    summaries.delete(path);
    void request('sound:close', path);
  }

  function closeUnused(): void {
    for (const path of summaries.keys()) if (!isUsed(path)) close(path);
  }

  async function restore({ path, name }: { path: string; name: string }): Promise<void> {
    restoring.add(path);
    try {
      await load(path);
    } catch (error) {
      if (isUsed(path))
        notices.fail(`The sound ${name} could not be opened again. ${messageOf(error)}`, 'sound');
    } finally {
      restoring.delete(path);
    }
  }

  watch(
    () => tabs.active.soundFile,
    async (file) => {
      notices.clear('sound');
      if (file && !summaries.has(file.path) && !restoring.has(file.path)) await restore(file);
    },
    { immediate: true },
  );
  watch(
    () => tabs.list,
    (_, before) => {
      for (const { soundFile } of before) if (soundFile && !isUsed(soundFile.path)) close(soundFile.path);
    },
  );

  return { summaries, effectOf, closeUnused };
});
