<script setup lang="ts">
import { Play } from '@lucide/vue';
import { ref } from 'vue';
import { MAX_TIMED_MS } from '../../common/api/phone';
import IconButton from '../controls/IconButton.vue';
import NumberField from '../controls/NumberField.vue';
import { useOpening } from '../tabs/opening';

const opening = useOpening();
const durationMs = ref(500);
</script>

<template>
  <form class="row" novalidate @submit.prevent="opening.auditionTimed(durationMs)">
    <span class="grow clip">Timed vibration</span>
    <NumberField v-model="durationMs" label="Timed vibration in ms" :min="1" :max="MAX_TIMED_MS" />
    <span class="muted small">ms</span>
    <IconButton label="Play timed vibration" :icon="Play" type="submit" />
  </form>
</template>

<style scoped>
form {
  gap: 4px;
  padding: 3px 6px 3px 12px;
  border-top: 1px solid var(--line);
}

form input {
  width: 68px;
  height: 24px;
}
</style>
