<script setup lang="ts">
import { Info, LoaderCircle } from '@lucide/vue';
import { computed } from 'vue';
import { onSide } from '../../common/effect/effect';
import { useDocument } from './document';
import { useOpening } from './opening';

const document = useDocument();
const opening = useOpening();
const playsOnLeftAlone = computed(() => document.origin.parsed?.loneLeftChannel && !document.isChanged);
</script>

<template>
  <div v-if="opening.pending" class="banner row" role="status">
    <LoaderCircle class="spinner" />
    <p class="grow clip">Reading {{ opening.pending.name }}…</p>
    <progress
      v-if="opening.pending.isSound"
      aria-label="Analysing"
      :value="opening.pendingPercent"
      max="100"
    />
    <button type="button" class="button" @click="opening.cancel">Cancel</button>
  </div>
  <div v-else-if="playsOnLeftAlone" class="banner row">
    <Info />
    <p class="grow">Its one channel is marked left, which in older files meant the only motor.</p>
    <button
      type="button"
      class="button"
      @click="document.commit({ effect: onSide(document.effect, 'both') })"
    >
      Play on both sides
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
