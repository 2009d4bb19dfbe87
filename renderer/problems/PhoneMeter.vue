<script setup lang="ts">
import { computed } from 'vue';
import { roundTo } from '../../common/numbers';
import { OHOS_LIMITS } from '../../common/ohos/limits';
import { useInspection } from '../json/inspection-store';

const inspection = useInspection();
const gauges = computed(() => {
  const { events = 0, bytes = 0 } = inspection.current ?? {};
  const { eventsPerChannel, fileBytes } = OHOS_LIMITS;
  return [
    {
      name: 'Events',
      hint: 'In the fullest channel',
      value: events,
      max: eventsPerChannel,
      text: `${events} / ${eventsPerChannel}`,
    },
    {
      name: 'Size',
      hint: 'As OpenHarmony JSON',
      value: bytes,
      max: fileBytes,
      text: `${roundTo(bytes / 1024, 1)} / ${fileBytes / 1024} KB`,
    },
  ];
});
</script>

<template>
  <div class="gauges small">
    <template v-for="{ name, hint, value, max, text } in gauges" :key="name">
      <span class="muted" :title="hint">{{ name }}</span>
      <progress :class="{ over: value > max }" :aria-label="name" :aria-valuetext="text" :value :max />
      <span class="figures" :class="{ error: value > max }">{{ text }}</span>
    </template>
  </div>
</template>

<style scoped>
.gauges {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 2px 8px;
}

progress {
  width: 100%;
}

.over::-webkit-progress-value {
  background: var(--bad);
}

.figures {
  text-align: right;
}
</style>
