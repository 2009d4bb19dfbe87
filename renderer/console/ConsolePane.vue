<script setup lang="ts">
import { t } from '../../common/language/translate';
import CallForm from './CallForm.vue';
import CallLog from './CallLog.vue';
import ConditionsPanel from './ConditionsPanel.vue';
</script>

<template>
  <section class="console" :aria-label="t`API console and phone settings`">
    <CallForm />
    <CallLog />
    <ConditionsPanel />
  </section>
</template>

<style scoped>
.console {
  display: grid;
  grid-column: 1 / -1;
  grid-template: min(200px, 36vh) / clamp(320px, 40vw, 480px) minmax(0, 1fr) min(304px, 31vw);
  border-top: 1px solid var(--line);
  background: var(--panel);
}
</style>
