<script setup lang="ts">
import { MAX_EFFECT_MS } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import NumberField from '../controls/NumberField.vue';
import { runCommand } from '../core/commands';
import ToolHeading from './ToolHeading.vue';
import { useTools } from './tools-store';

const { repeatOptions } = useTools();
</script>

<template>
  <ToolHeading :verb="t`Repeat`" />
  <form class="stack" novalidate @submit.prevent="runCommand('repeat')">
    <div class="row">
      <span class="grow">{{ t`Copies to add` }}</span>
      <NumberField v-model="repeatOptions.copies" :label="t`Copies to add`" :min="1" :max="1000" />
    </div>
    <div class="row">
      <span class="grow">{{ t`Gap between them, in ms` }}</span>
      <NumberField
        v-model="repeatOptions.gapMs"
        :label="t`Gap between them, in ms`"
        :min="0"
        :max="MAX_EFFECT_MS"
      />
    </div>
    <button type="submit" class="button" title="R">{{ t`Add the copies` }}</button>
  </form>
</template>

<style scoped>
input {
  width: 72px;
}
</style>
