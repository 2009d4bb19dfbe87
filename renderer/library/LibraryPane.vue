<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref } from 'vue';
import { MAX_TIMED_MS } from '../../common/api/phone';
import IconButton from '../controls/IconButton.vue';
import NumberField from '../controls/NumberField.vue';
import { useDocument } from '../stores/document';
import { useOpening } from '../stores/opening';
import { usePresets } from '../stores/presets';
import { useTransport } from '../stores/transport';
import { EXAMPLES } from './examples';

const [document, opening, transport] = [useDocument(), useOpening(), useTransport()];
const presets = usePresets();
const timedMs = ref(500);

const groups = computed(() => ({
  Presets: presets.all.map((preset) => ({ name: preset.name, open: () => opening.openPreset(preset) })),
  Examples: EXAMPLES.map((example) => ({ name: example.name, open: () => opening.openExample(example) })),
}));

function play(open: () => void): Promise<void> {
  open();
  return transport.play();
}
</script>

<template>
  <div class="library">
    <section v-for="(rows, title) in groups" :key="title" :aria-label="title">
      <header class="pane-head">
        <h2>{{ title }}</h2>
      </header>
      <ul>
        <li
          v-for="{ name, open } in rows"
          :key="name"
          class="row"
          :class="{ current: document.origin.name === name }"
        >
          <button type="button" class="grow clip" @click="open">{{ name }}</button>
          <IconButton :label="`Play ${name}`" :icon="Play" @click="play(open)" />
        </li>
      </ul>
    </section>
    <form class="row timed" @submit.prevent="play(() => opening.openTimed(timedMs))">
      <span class="grow">Timed vibration</span>
      <NumberField v-model="timedMs" label="Timed vibration in ms" :min="1" :max="MAX_TIMED_MS" />
      <span class="muted small">ms</span>
      <IconButton label="Play timed vibration" :icon="Play" type="submit" />
    </form>
  </div>
</template>

<style scoped>
.library {
  flex: 1;
  overflow-y: auto;
}

li {
  margin: 0 6px;
  border-radius: 6px;
}

li > .clip {
  padding: 5px 6px;
}

li:hover {
  background: var(--hover);
}

li.current {
  background: var(--accent-soft);
}

.timed {
  gap: 4px;
  padding: 12px 6px 12px 12px;
}

.timed input {
  width: 68px;
}
</style>
