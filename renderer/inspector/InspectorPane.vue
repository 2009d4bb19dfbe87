<script setup lang="ts">
import { computed } from 'vue';
import { countTransients } from '../../common/effect/effect';
import { useDocument } from '../stores/document';

const document = useDocument();
const transients = computed(() => countTransients(document.effect));
</script>

<template>
  <section aria-label="Inspector">
    <header class="pane-head"><h2>Inspector</h2></header>
    <div class="body stack">
      <p v-if="document.effect.description" class="prose">{{ document.effect.description }}</p>
      <dl class="facts">
        <template v-if="document.origin.presetId">
          <dt>Effect id</dt>
          <dd>
            <code>{{ document.origin.presetId }}</code>
          </dd>
        </template>
        <dt>Transients</dt>
        <dd>{{ transients }}</dd>
        <dt>Continuous events</dt>
        <dd>{{ document.effect.events.length - transients }}</dd>
      </dl>
    </div>
  </section>
</template>

<style scoped>
.body {
  padding: 0 12px 12px;
}
</style>
