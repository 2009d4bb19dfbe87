<script setup lang="ts">
import { Vibrate } from '@lucide/vue';
import { computed, defineAsyncComponent } from 'vue';
import {
  describeAndroid,
  type Device,
  MIN_TRIM,
  PHONE_FORM_NAMES,
  type PhoneFacts,
  ROUTE_NAMES,
  TRANSPORT_NAMES,
} from '../../common/device';
import FactList from '../controls/FactList.vue';
import SliderField from '../controls/SliderField.vue';
import AudioOptions from './AudioOptions.vue';
import { useDevices } from './devices-store';
import TimedVibration from './TimedVibration.vue';

// It brings the popover's code with it, which the start does without.
const MotorOptions = defineAsyncComponent(() => import('../motion/MotorOptions.vue'));

const { device } = defineProps<{ device: Device }>();
const devices = useDevices();
const tuning = computed(() => devices.tuningOf(device));
const motors = computed(() => device.profile.motors);

function factsOfPhone({ apiLevel, form, capabilities }: PhoneFacts): Record<string, string> {
  return {
    System: `${describeAndroid(apiLevel)} (API ${apiLevel})`,
    Plays: PHONE_FORM_NAMES[form],
    Capabilities: capabilities.join(', ').toLowerCase().replaceAll('_', ' ') || 'None',
  };
}

const facts = computed(() => {
  const [first] = motors.value;
  const isSplit = first.kind === 'heavy';
  const { battery, route, transport, phone } = device;
  if (transport === 'adb') return { Connection: TRANSPORT_NAMES.adb, ...(phone && factsOfPhone(phone)) };
  return {
    Connection: TRANSPORT_NAMES[transport],
    ...(route && route !== transport && { 'Driven through': ROUTE_NAMES[route] }),
    ...(route === 'hid' && {
      Battery: battery
        ? `${battery.percent} %${battery.isCharging ? ', charging' : ''}`
        : device.isOpen
          ? 'Not reported'
          : 'Shown once in use',
    }),
    Frequency: first.frequencyRangeHz
      ? `${first.frequencyRangeHz.join(' to ')} Hz`
      : isSplit
        ? 'By mixing two motors'
        : 'Fixed',
    'True left and right': first.side === 'both' ? 'No, one motor' : isSplit ? 'No, unlike motors' : 'Yes',
    'Shortest gap': device.isAudio ? 'None' : `${device.profile.gapMs} ms`,
  };
});
</script>

<template>
  <h3 class="prose">{{ device.name }}</h3>
  <FactList :facts />
  <div class="motors">
    <button
      v-for="({ name }, index) in motors"
      :key="name"
      type="button"
      class="button"
      :aria-label="`Test ${name}`"
      :title="`Test vibrator ${index + 1}`"
      @click="devices.test(device, index + 1)"
    >
      <Vibrate />{{ name }}
    </button>
  </div>
  <TimedVibration :device />
  <SliderField
    label="Strength trim"
    unit="%"
    :min="MIN_TRIM"
    :max="100"
    :step="5"
    :model-value="tuning.trim"
    @update:model-value="devices.tune(device, { trim: $event })"
  />
  <label v-if="motors.length > 1" class="row">
    <input
      type="checkbox"
      :checked="tuning.isSwapped"
      @change="devices.tune(device, { isSwapped: !tuning.isSwapped })"
    />
    Swap left and right
  </label>
  <MotorOptions v-if="device.route && !device.isAudio && !device.fault" :device />
  <AudioOptions v-if="device.isAudio || device.hasAudioHaptics" :device />
</template>

<style scoped>
.motors {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px;
}
</style>
