<script setup lang="ts">
import { Info, LoaderCircle } from '@lucide/vue';
import { computed } from 'vue';
import { onSide } from '../../common/effect/effect';
import { t } from '../../common/language/translate';
import { useReading } from '../tabs/reading-store';
import { useTabs } from '../tabs/tabs-store';
import { cancelOpening } from './open-files';

const tabs = useTabs();
const reading = useReading();
const playsOnLeftAlone = computed(() => tabs.active.origin.parsed?.loneLeftChannel && !tabs.active.isEdited);
</script>

<template>
  <div v-if="reading.pending" class="banner row" role="status">
    <LoaderCircle class="spinner" />
    <p class="grow clip">{{ t`Reading ${reading.pending.name}…` }}</p>
    <progress
      v-if="reading.pending.isSound"
      :aria-label="t`Analysing`"
      :value="reading.pendingPercent"
      max="100"
    />
    <button type="button" class="button" @click="cancelOpening">{{ t`Cancel` }}</button>
  </div>
  <div v-else-if="playsOnLeftAlone" class="banner row">
    <Info />
    <p class="grow">{{ t`Its one channel is marked left, which in older files meant the only motor.` }}</p>
    <button
      type="button"
      class="button"
      @click="tabs.active.commit({ effect: onSide(tabs.active.effect, 'both') })"
    >
      {{ t`Play on both sides` }}
    </button>
  </div>
</template>

<style scoped>
.banner {
  flex: none;
  padding: 6px 12px 6px 16px;
  background: var(--accent-soft);
}

.spinner {
  animation: spin 1s linear infinite;
}

@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
