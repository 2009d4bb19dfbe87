<script setup lang="ts">
import type { Easing } from '../../common/edit/fades';
import { MAX_EFFECT_MS } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import NumberField from '../controls/NumberField.vue';
import { runCommand } from '../core/commands';
import ToolHeading from './ToolHeading.vue';
import { useTools } from './tools-store';

const EASING_NAMES: Record<Easing, string> = {
  linear: t`Linear`,
  gentle: t`Slow near silence`,
  quick: t`Fast near silence`,
  smooth: 'S-curve',
};

const { fadeOptions } = useTools();
</script>

<template>
  <ToolHeading :verb="t`Fade`" />
  <div class="row">
    <span class="grow">{{ t`Over` }}</span>
    <NumberField
      v-model="fadeOptions.durationMs"
      :label="t`Length of the fade in ms`"
      :min="1"
      :max="MAX_EFFECT_MS"
    />
    <span class="muted">ms</span>
  </div>
  <label class="row">
    <span class="grow">{{ t`Easing` }}</span>
    <select v-model="fadeOptions.easing">
      <option v-for="(name, easing) in EASING_NAMES" :key="easing" :value="easing">{{ name }}</option>
    </select>
  </label>
  <div class="row">
    <button type="button" class="button grow" title="I" @click="runCommand('fade-in')">
      {{ t`Fade in` }}
    </button>
    <button type="button" class="button grow" title="O" @click="runCommand('fade-out')">
      {{ t`Fade out` }}
    </button>
  </div>
</template>

<style scoped>
input {
  width: 72px;
}

.grow {
  flex: 1;
}
</style>
