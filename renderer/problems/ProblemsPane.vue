<script setup lang="ts">
import { computed } from 'vue';
import { useDocument } from '../stores/document';
import { useOpening } from '../stores/opening';
import ProblemList from './ProblemList.vue';

const [document, opening] = [useDocument(), useOpening()];
const problems = computed(() => document.origin.reading?.problems ?? []);
</script>

<template>
  <section class="problems" aria-label="Problems">
    <header class="pane-head"><h2>Problems</h2></header>
    <div class="body stack" tabindex="0" role="group" aria-label="List of problems">
      <div v-if="opening.refused" class="refused stack" role="alert">
        <strong class="prose">{{ opening.refused.file.name }} was not opened</strong>
        <div class="row">
          <button
            v-if="opening.refused.reading.effect"
            type="button"
            class="button"
            @click="opening.openAnyway"
          >
            Open anyway
          </button>
          <button type="button" class="button" @click="opening.refused = undefined">Dismiss</button>
        </div>
        <ProblemList :problems="opening.refused.reading.problems" />
      </div>
      <ProblemList v-else-if="problems.length" :problems />
      <p v-else class="muted">None.</p>
    </div>
  </section>
</template>

<style scoped>
.problems {
  display: flex;
  flex-direction: column;
  min-height: 0;
  border-top: 1px solid var(--line);
}

.body {
  padding: 0 12px 12px;
  overflow-y: auto;
}

.body > * {
  flex: none;
}

.refused {
  padding: 10px;
  border-radius: 8px;
  background: var(--bad-soft);
}

strong {
  font-weight: 600;
}
</style>
