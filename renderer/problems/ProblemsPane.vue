<script setup lang="ts">
import { useSource } from '../json/inspection-store';
import { useOpening } from '../tabs/opening';
import PhoneMeter from './PhoneMeter.vue';
import ProblemList from './ProblemList.vue';

const source = useSource();
const opening = useOpening();
</script>

<template>
  <section class="problems" aria-label="Problems">
    <header class="pane-head"><h2>Will a phone take it?</h2></header>
    <div class="body stack" tabindex="0" role="group" aria-label="Limits and problems">
      <div v-if="opening.refused" class="refused stack" role="alert">
        <strong class="prose">{{ opening.refused.file.name }} was not opened</strong>
        <div class="row">
          <button
            v-if="opening.refused.parsed.effect"
            type="button"
            class="button"
            @click="opening.openAnyway"
          >
            Open anyway
          </button>
          <button type="button" class="button" @click="opening.refused = undefined">Dismiss</button>
        </div>
        <ProblemList :problems="opening.refused.parsed.problems" />
      </div>
      <template v-else>
        <PhoneMeter />
        <p v-if="source.halfTyped" class="small warning">
          The JSON cannot be read yet, so the effect stays as it was.
        </p>
        <button v-else-if="source.isAccepted === false" type="button" class="button" @click="source.fit">
          Fit for OpenHarmony
        </button>
        <ProblemList v-if="source.problems.length" :problems="source.problems" :go-to="source.goTo" />
        <template v-if="source.fileProblems.length">
          <h3 class="caption">In the file</h3>
          <ProblemList :problems="source.fileProblems" />
        </template>
      </template>
    </div>
  </section>
</template>

<style scoped>
.problems {
  display: flex;
  flex-direction: column;
  min-height: 0;
  max-height: 45%;
  border-top: 1px solid var(--line);
}

.problems:has(.refused) {
  max-height: 75%;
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
