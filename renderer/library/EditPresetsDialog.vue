<script setup lang="ts">
import { t } from '../../common/language/translate';
import type { PresetWords } from './add-to-library';
import { usePresetList } from './preset-list-store';
import PresetForm from './PresetForm.vue';
import { usePresets } from './presets-store';

const presets = usePresets();
const own = usePresetList().selected.filter(({ builtIn, trashed }) => !builtIn && !trashed);
const isMany = own.length > 1;
const initial = { ...own[0], tags: own[0].tags.filter((tag) => own.every(({ tags }) => tags.includes(tag))) };

function save({ name, tags, description }: PresetWords): Promise<void> {
  return presets.change(own, {
    removeTags: initial.tags,
    addTags: tags,
    ...(!isMany && { name, description }),
  });
}
</script>

<template>
  <PresetForm
    :title="isMany ? t`Tag ${own.length} presets` : t`Preset details`"
    :is-tags-only="isMany"
    :initial
    :save
  />
</template>
