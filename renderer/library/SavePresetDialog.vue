<script setup lang="ts">
import { t } from '../../common/language/translate';
import { useTabs } from '../tabs/tabs-store';
import { addToLibrary, suggestedWordsFor } from './add-to-library';
import PresetForm from './PresetForm.vue';

const tab = useTabs().active;
const initial = suggestedWordsFor(tab);
</script>

<template>
  <PresetForm :title="t`Add to the library`" :initial :save="(words) => addToLibrary(tab, words)" />
</template>
