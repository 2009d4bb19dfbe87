<script setup lang="ts">
import { useDocument } from '../tabs/document';
import PresetForm from './PresetForm.vue';
import { usePresetList } from './preset-list-store';
import { usePresets } from './presets-store';

const document = useDocument();
const presets = usePresets();
const list = usePresetList();
const tags = presets.all.find(({ id }) => id === document.origin.presetId)?.tags ?? [];
const initial = { name: document.title, tags, description: document.effect.description ?? '' };

async function save({ name, tags, description }: typeof initial): Promise<void> {
  const effect = { ...document.effect, description: description || undefined };
  const presetId = await presets.add(name, tags, effect);
  if (effect.description !== document.effect.description) document.commit({ effect });
  document.markSaved({ name, kind: 'Preset', presetId });
  list.reveal([presetId]);
}
</script>

<template>
  <PresetForm title="Save as a preset" :initial :save />
</template>
