import { watch, watchEffect } from 'vue';
import { withLayoutOf } from '../../common/edit/markers';
import type { FileRef } from '../../common/ipc/contract';
import { t, translatable } from '../../common/language/translate';
import type { PresetSummary } from '../../common/library/preset';
import { contentOf } from '../../common/library/summary';
import type { Snapshot } from '../../common/tabs/packed-history';
import type { Origin } from '../../common/tabs/stored-tab';
import { ask } from '../core/dialogs-store';
import { usePresets } from '../library/presets-store';
import { originOfFile, originOfPreset } from '../tabs/origins';
import { readFile, useReading } from '../tabs/reading-store';
import type { Tab } from '../tabs/tab';
import { inTurn, useTabs } from '../tabs/tabs-store';
import { JobRunner } from '../worker/job-runner';

const runner = new JobRunner();

/** Tells whether the tab took it. */
async function offer(tab: Tab, stored: Snapshot, origin: Origin): Promise<boolean> {
  if (tab.isEdited) {
    const detail = t`Loading it replaces your unsaved edits. Undo brings them back.`;
    const answer = await ask(
      t`${origin.name} has changed on disk.`,
      detail,
      [translatable('Load it')],
      translatable('Keep my edits'),
    );
    if (!answer) {
      // No step of the tab is what is stored now. The old description tells Save whether it was edited here.
      tab.markSaved(origin, tab.saved && { ...tab.saved });
      return false;
    }
  }
  tab.takeStored(stored, origin);
  return true;
}

async function reloadFile(tab: Tab, file: FileRef): Promise<boolean> {
  const reading = useReading();
  const read = await readFile(file, runner);
  if (!read?.hash) return false;
  const { parsed, hash } = read;
  if (parsed.effect) reading.forget(file);
  else reading.refuse(read);
  if (!parsed.effect || hash === tab.origin.storedHash) return false;
  const effect = parsed.format === 'preset' ? parsed.effect : withLayoutOf(tab.effect, parsed.effect);
  return offer(tab, { effect, text: parsed.text }, originOfFile(parsed, file, hash));
}

async function reloadPreset(tab: Tab, preset: PresetSummary): Promise<boolean> {
  const effect = await usePresets().effectOf(preset.id);
  const isOwnSave = tab.saved && contentOf(tab.saved.effect) === contentOf(effect);
  if (!isOwnSave) return offer(tab, { effect }, originOfPreset(preset));
  tab.origin = originOfPreset(preset);
  return false;
}

function followWords(tab: Tab, { name, description }: PresetSummary): void {
  if (name !== tab.origin.name) tab.origin = { ...tab.origin, name };
  if (tab.isEdited || description === (tab.effect.description ?? '')) return;
  tab.amend({ effect: { ...tab.effect, description: description || undefined } });
  tab.markSaved(tab.origin, tab.snapshot);
}

/** Keeps each tab in step with its file or its preset. One with edits is asked about, once it is shown. */
export function followOutsideChanges(onReloaded: (tab: Tab) => unknown): void {
  const tabs = useTabs();
  const presets = usePresets();
  const presetOf = ({ origin }: Tab): PresetSummary | undefined => presets.byId.get(origin.presetId ?? '');

  async function reload(tab: Tab): Promise<void> {
    if (!tabs.list.includes(tab)) return;
    const { file } = tab.origin;
    const preset = presetOf(tab);
    let isTaken = false;
    if (file) isTaken = await reloadFile(tab, file);
    else if (preset) isTaken = await reloadPreset(tab, preset);
    if (isTaken) await onReloaded(tab);
  }

  const paths = (): string[] => [...new Set(tabs.list.flatMap(({ origin }) => origin.file?.path ?? []))];
  const followFiles = (): Promise<void> => window.lab.request('disk:follow', paths());
  window.lab.on('file-changed', ({ path, hash }) => {
    for (const tab of tabs.list.filter(({ origin }) => origin.file?.path === path)) {
      tab.isFileGone = hash === undefined;
      if (hash && hash !== tab.origin.storedHash) tab.isStale = true;
      else if (hash && tab.origin.file) useReading().forget(tab.origin.file);
    }
  });
  watch(() => paths().sort().join('\0'), followFiles, { immediate: true });
  // Network drives report no changes.
  window.addEventListener('focus', () => void followFiles());

  watch(
    () => presets.byId,
    () => {
      for (const tab of tabs.list) {
        const preset = presetOf(tab);
        if (preset) followWords(tab, preset);
        if (preset && preset.hash !== tab.origin.storedHash) tab.isStale = true;
      }
    },
  );

  watchEffect(() => {
    for (const tab of tabs.list) {
      if (!tab.isStale || (tab.isEdited && tab !== tabs.active)) continue;
      tab.isStale = false;
      void inTurn(() => reload(tab));
    }
  });
}
