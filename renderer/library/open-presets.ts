import type { PresetSummary } from '../../common/library/preset';
import { usePlayBar } from '../play-bar/play-bar-store';
import { originOfPreset } from '../tabs/origins';
import { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';
import { usePresets } from './presets-store';

/** Shows the preset as it is stored, in the preview tab, and plays it. */
export async function audition(preset: PresetSummary): Promise<void> {
  const effect = await usePresets().effectOf(preset.id);
  await usePlayBar().audition(Tab.of({ effect }, originOfPreset(preset), { isPreview: true }));
}

/** Gives the preset a tab that stays, unless it has one. */
export async function openPreset(preset: PresetSummary): Promise<void> {
  const tabs = useTabs();
  const effect = await usePresets().effectOf(preset.id);
  const own = tabs.list.filter(({ origin }) => origin.presetId === preset.id);
  const tab = own.find(({ isPreview }) => !isPreview) ?? own.at(0);
  if (!tab) return tabs.add(Tab.of({ effect }, originOfPreset(preset)));
  tab.isPreview = false;
  tabs.show(tab);
}
