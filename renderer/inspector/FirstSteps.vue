<script setup lang="ts">
import { X } from '@lucide/vue';
import { t } from '../../common/language/translate';
import IconButton from '../controls/IconButton.vue';
import { useFirstSteps } from './first-steps-store';

const firstSteps = useFirstSteps();
</script>

<template>
  <section v-if="firstSteps.isShown" class="stack" :aria-label="t`First steps`">
    <div class="row">
      <h2 class="caption grow">{{ t`First steps` }}</h2>
      <IconButton :label="t`Hide the first steps`" :icon="X" @click="firstSteps.isShown = false" />
    </div>
    <ol class="stack small">
      <li>{{ t`Connect a gamepad, and click a preset to feel it.` }}</li>
      <li>{{ t`Open a new tab with +, and double-click the chart to add taps of your own.` }}</li>
      <li>{{ t`Export it into the rawfile folder of your phone project.` }}</li>
    </ol>
  </section>
</template>

<style scoped>
section {
  gap: 2px;
  padding: 4px 4px 10px 10px;
  border-radius: 8px;
  background: var(--accent-soft);
}

ol {
  gap: 5px;
  margin: 0;
  padding: 0 6px 0 17px;
  list-style: decimal;
}
</style>
