<script setup lang="ts">
import { ref } from 'vue';
import { scaled, stretched } from '../../common/edit/edits';
import { t } from '../../common/language/translate';
import NumberField from '../controls/NumberField.vue';
import { runCommand } from '../core/commands';
import { useEditor } from './editor-store';
import ToolHeading from './ToolHeading.vue';

const editor = useEditor();
const rows = [
  { label: t`Stretch time`, percent: ref(150), edit: stretched },
  { label: t`Scale strength`, percent: ref(80), edit: scaled },
];

function apply({ percent, edit }: (typeof rows)[number]): void {
  editor.transform((effect, selection) => edit(effect, selection, percent.value / 100));
}
</script>

<template>
  <ToolHeading :verb="t`Transform`" />
  <form v-for="row in rows" :key="row.label" class="row" novalidate @submit.prevent="apply(row)">
    <span class="grow">{{ row.label }}</span>
    <NumberField v-model="row.percent.value" :label="t`${row.label} in percent`" :min="1" :max="1000" />
    <span class="muted">%</span>
    <button type="submit" class="button" :aria-label="t`Apply: ${row.label}`">{{ t`Apply` }}</button>
  </form>
  <div class="row">
    <button type="button" class="button" @click="runCommand('reverse')">{{ t`Reverse` }}</button>
    <button type="button" class="button" @click="runCommand('swap-sides')">{{ t`Swap sides` }}</button>
  </div>
</template>

<style scoped>
input {
  width: 56px;
}
</style>
