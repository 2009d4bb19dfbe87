<script setup lang="ts">
import { Play } from '@lucide/vue';
import { ref } from 'vue';
import { MAX_TIMED_MS } from '../../common/api/conditions';
import type { Device } from '../../common/device';
import { timedEffect } from '../../common/effect/effect';
import { t, translatable } from '../../common/language/translate';
import IconButton from '../controls/IconButton.vue';
import NumberField from '../controls/NumberField.vue';
import { usePlayBar } from '../play-bar/play-bar-store';
import { Tab } from '../tabs/tab';
import { useDevices } from './devices-store';

const { device } = defineProps<{ device: Device }>();
const devices = useDevices();
const playBar = usePlayBar();
const durationMs = ref(500);

async function play(): Promise<void> {
  if (!device.isChosen) await devices.choose(device);
  const origin = { name: t`Timed vibration`, kind: translatable('Fixed duration') };
  await playBar.audition(Tab.of({ effect: timedEffect(durationMs.value) }, origin, { isPreview: true }));
}
</script>

<template>
  <form class="row" novalidate @submit.prevent="play">
    <span class="grow clip">{{ t`Timed vibration` }}</span>
    <NumberField v-model="durationMs" :label="t`Timed vibration in ms`" :min="1" :max="MAX_TIMED_MS" />
    <span class="muted small">ms</span>
    <IconButton :label="t`Play timed vibration`" :icon="Play" type="submit" />
  </form>
</template>

<style scoped>
form {
  gap: 4px;
}

form input {
  width: 68px;
  height: 24px;
}
</style>
