<script setup lang="ts">
import { computed } from 'vue';
import { t } from '../../common/language/translate';
import { roundTo } from '../../common/numbers';
import { OHOS_LIMITS } from '../../common/ohos/limits';
import { useInspection } from '../json/inspection-store';

const CHANNEL_NAMES = { both: t`Events`, left: t`Left events`, right: t`Right events` };
const MAX_CHANNELS_SHOWN = 4;

const inspection = useInspection();
const gauges = computed(() => {
  const { channels = [], bytes = 0 } = inspection.current ?? {};
  const { eventsPerChannel, fileBytes } = OHOS_LIMITS;
  const shown = channels.length > 0 ? channels : [{ side: 'both' as const, events: 0 }];
  return [
    ...shown.slice(0, MAX_CHANNELS_SHOWN).map(({ side, events }, index) => ({
      name: shown[index - 1]?.side === side ? t`More events` : CHANNEL_NAMES[side],
      hint: t`A channel of the file holds ${eventsPerChannel} events`,
      value: events,
      max: eventsPerChannel,
      text: `${events} / ${eventsPerChannel}`,
    })),
    {
      name: t`Packed size`,
      hint: t`As OpenHarmony JSON without white space, which is how it is saved if room is short`,
      value: bytes,
      max: fileBytes,
      text: `${roundTo(bytes / 1024, 1)} / ${fileBytes / 1024} KB`,
    },
  ];
});
</script>

<template>
  <div class="gauges small" :class="{ unknown: !inspection.current }">
    <template v-for="({ name, hint, value, max, text }, index) in gauges" :key="index">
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

.unknown {
  visibility: hidden;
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
