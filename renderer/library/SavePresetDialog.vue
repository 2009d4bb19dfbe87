<script setup lang="ts">
import { t, translatable } from '../../common/language/translate';
import { useNotices } from '../core/notices-store';
import { useTabs } from '../tabs/tabs-store';
import { usePresetList } from './preset-list-store';
import PresetForm from './PresetForm.vue';
import { usePresets } from './presets-store';

const tab = useTabs().active;
const presets = usePresets();
const list = usePresetList();
const notices = useNotices();
const { file, presetId = '', parsed } = tab.origin;
const tags = presets.byId.get(presetId)?.tags ?? parsed?.labels?.tags ?? [];
const initial = { name: tab.title, tags, description: tab.effect.description ?? '' };

/** A tab with a file or a preset of its own keeps that. One that has nowhere to be saved now has the new preset. */
async function save({ name, tags, description }: typeof initial): Promise<void> {
  const effect = { ...tab.effect, description: description || undefined };
  const addedId = await presets.add(name, tags, effect, tab.mediaLink);
  list.reveal([addedId]);
  if (file || presets.isOwn(presetId) || tab.snapshot.typedText !== undefined)
    return notices.tell(t`Added a copy to the library. Save still writes to ${tab.origin.name}.`);
  if (effect.description !== tab.effect.description) tab.commit({ effect });
  tab.isPreview = false;
  tab.markSaved({ name, kind: translatable('Preset'), presetId: addedId }, tab.snapshot);
  notices.tell(t`Added ${name} to the library.`, { cause: 'save' });
}
</script>

<template>
  <PresetForm :title="t`Add to the library`" :initial :save />
</template>
