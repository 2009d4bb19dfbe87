import { t } from '../../common/language/translate';
import type { Actions } from '../core/commands';
import { focusTimeline } from '../core/focus';
import { useNotices } from '../core/notices-store';
import { usePresetList } from '../library/preset-list-store';
import { usePresets } from '../library/presets-store';
import { useTabs } from '../tabs/tabs-store';
import { useTools } from './tools-store';

/** Selecting a preset shows its preview, so it goes into the tab that was shown before that. */
async function insertSelectedPreset(): Promise<void> {
  const tabs = useTabs();
  const preset = usePresetList().selected.at(0);
  if (!preset) return useNotices().tell(t`Select a preset in the library first.`, { cause: 'library' });
  const { events } = await usePresets().effectOf(preset.id);
  const { isPreview, origin } = tabs.active;
  if (isPreview && origin.presetId === preset.id && tabs.previous) tabs.show(tabs.previous);
  useTools().insert(events);
  focusTimeline();
}

async function copySelectedPreset(): Promise<void> {
  const preset = usePresetList().selected.at(0);
  if (!preset) return;
  const { events } = await usePresets().effectOf(preset.id);
  useTools().clipboard = events;
}

export const PRESET_COMMANDS = { 'insert-preset': insertSelectedPreset } satisfies Actions;

/** What these commands do while the library has the focus. */
export const IN_LIBRARY_PRESET_COMMANDS = { copy: copySelectedPreset } satisfies Actions;
