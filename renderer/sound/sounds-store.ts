import { defineStore } from 'pinia';
import { shallowReactive, watch } from 'vue';
import { withLength } from '../../common/edit/markers';
import type { Effect } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import { DEFAULT_ANALYSIS, type SoundSummary } from '../../common/sound/sound';
import { messageOf } from '../../common/text';
import { useNotices } from '../core/notices-store';
import { useTabs } from '../tabs/tabs-store';

/** The sounds that main holds for the tabs, by path. That of a restored tab is loaded when the tab is first shown. */
export const useSounds = defineStore('sounds', () => {
  const { request } = window.lab;
  const tabs = useTabs();
  const notices = useNotices();
  const summaries = shallowReactive(new Map<string, SoundSummary>());
  const restoring = new Set<string>();
  const isUsed = (path: string): boolean => tabs.list.some(({ soundFile }) => soundFile?.path === path);

  async function summaryOf(path: string): Promise<SoundSummary> {
    const size = await request('media:open', path);
    if (size === undefined) return request('sound:load', path);
    const { loadMedia } = await import('./media-file');
    return loadMedia(path, size);
  }

  async function load(path: string): Promise<SoundSummary> {
    try {
      const summary = await summaryOf(path);
      summaries.set(path, summary);
      return summary;
    } catch (error) {
      void request('sound:cancel', path);
      throw error;
    }
  }

  /** A video's effect lasts as long as its picture, even if that has no sound. */
  async function effectOf(path: string): Promise<Effect> {
    const { hasVideo, durationMs } = await load(path);
    const analysed = await request('sound:analyse', { path, settings: DEFAULT_ANALYSIS });
    const effect = analysed ?? { events: [] };
    return hasVideo ? withLength(effect, durationMs) : effect;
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
        notices.fail(t`The sound ${name} could not be opened again. ${messageOf(error)}`, 'sound');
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

  return { summaries, load, effectOf, closeUnused };
});
