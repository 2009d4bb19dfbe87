<script setup lang="ts">
import { Vibrate } from '@lucide/vue';
import { computed, defineAsyncComponent } from 'vue';
import {
  type Battery,
  describeAndroid,
  type Device,
  MIN_TRIM,
  PHONE_FORM_NAMES,
  type PhoneFacts,
  ROUTE_NAMES,
  shownName,
  TRANSPORT_NAMES,
} from '../../common/device';
import { t, translate } from '../../common/language/translate';
import FactList from '../controls/FactList.vue';
import SliderField from '../controls/SliderField.vue';
import AudioOptions from './AudioOptions.vue';
import { useDevices } from './devices-store';
import TimedVibration from './TimedVibration.vue';

// It brings the popover's code with it, which the start does without.
const MotorOptions = defineAsyncComponent(() => import('./measuring/MotorOptions.vue'));

const { device } = defineProps<{ device: Device }>();
const devices = useDevices();
const tuning = computed(() => devices.tuningOf(device));
const motors = computed(() => device.profile.motors);

function factsOfPhone({ apiLevel, form, capabilities }: PhoneFacts): Record<string, string> {
  return {
    [t`System`]: `${describeAndroid(apiLevel)} (API ${apiLevel})`,
    [t`Plays`]: PHONE_FORM_NAMES[form].text,
    [t`Capabilities`]: capabilities.join(', ').toLowerCase().replaceAll('_', ' ') || t`None`,
  };
}

const describeBattery = ({ percent, isCharging }: Battery): string =>
  isCharging ? t`${percent} %, charging` : `${percent} %`;

const facts = computed(() => {
  const [first] = motors.value;
  const isSplit = first.kind === 'heavy';
  const { battery, route, transport, phone } = device;
  if (transport === 'adb')
    return { [t`Connection`]: TRANSPORT_NAMES.adb.text, ...(phone && factsOfPhone(phone)) };
  return {
    [t`Connection`]: TRANSPORT_NAMES[transport].text,
    ...(route && route !== transport && { [t`Driven through`]: ROUTE_NAMES[route].text }),
    ...(route === 'hid' && {
      [t`Battery`]: battery
        ? describeBattery(battery)
        : device.isOpen
          ? t`Not reported`
          : t`Shown once in use`,
    }),
    [t`Frequency`]: first.frequencyRangeHz
      ? t`${first.frequencyRangeHz[0]} to ${first.frequencyRangeHz[1]} Hz`
      : isSplit
        ? t`By mixing two motors`
        : t`Fixed`,
    [t`True left and right`]:
      first.side === 'both' ? t`No, one motor` : isSplit ? t`No, unlike motors` : t`Yes`,
    [t`Shortest gap`]: device.isAudio ? t`None` : `${device.profile.gapMs} ms`,
  };
});
</script>

<template>
  <h3 class="prose">{{ shownName(device) }}</h3>
  <FactList :facts />
  <div class="motors">
    <button
      v-for="({ name }, index) in motors"
      :key="name"
      type="button"
      class="button"
      :aria-label="t`Test ${translate(name)}`"
      :title="t`Test vibrator ${index + 1}`"
      @click="devices.test(device, index + 1)"
    >
      <Vibrate />{{ translate(name) }}
    </button>
  </div>
  <TimedVibration :device />
  <SliderField
    :label="t`Strength trim`"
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
    {{ t`Swap left and right` }}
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
