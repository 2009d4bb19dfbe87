import { t, translatable } from '../../common/language/translate';
import { useNotices } from '../core/notices-store';
import type { Tab } from '../tabs/tab';
import { usePresetList } from './preset-list-store';
import { usePresets } from './presets-store';

export interface PresetWords {
  name: string;
  tags: string[];
  description: string;
}

export function suggestedWordsFor({ origin, title, effect }: Tab): PresetWords {
  const tags = usePresets().byId.get(origin.presetId ?? '')?.tags ?? origin.parsed?.labels?.tags ?? [];
  return { name: title, tags, description: effect.description ?? '' };
}

/** A tab with a file or a preset of its own keeps that. One that has nowhere to be saved now has the new preset. */
export async function addToLibrary(tab: Tab, { name, tags, description }: PresetWords): Promise<void> {
  const presets = usePresets();
  const notices = useNotices();
  const { file, presetId = '' } = tab.origin;
  const effect = { ...tab.effect, description: description || undefined };
  const addedId = await presets.add(name, tags, effect, tab.mediaLink);
  usePresetList().reveal([addedId]);
  if (file || presets.isOwn(presetId) || tab.snapshot.typedText !== undefined)
    return notices.tell(t`Added a copy to the library. Save still writes to ${tab.origin.name}.`);
  if (effect.description !== tab.effect.description) tab.commit({ effect });
  tab.isPreview = false;
  tab.markSaved({ name, kind: translatable('Preset'), presetId: addedId }, tab.snapshot);
  notices.tell(t`Added ${name} to the library.`, { cause: 'save' });
}
