<script setup lang="ts">
import { Activity } from '@lucide/vue';
import { PopoverClose } from 'reka-ui';
import { computed } from 'vue';
import { type Device, isCorrecting } from '../../../common/device';
import { t } from '../../../common/language/translate';
import { hasMildModel } from '../../../common/playback/motor-model';
import { useDevices } from '../devices-store';
import { useMeasuring } from './measuring-store';

const { device } = defineProps<{ device: Device }>();
const devices = useDevices();
const measuring = useMeasuring();
const tuning = computed(() => devices.tuningOf(device));
const isMeasured = computed(() => tuning.value.measurement?.motors.some(({ moved }) => moved) ?? false);
const isCorrected = computed(() => isCorrecting(tuning.value));
</script>

<template>
  <label v-if="isMeasured || hasMildModel(device)" class="row">
    <input
      type="checkbox"
      :checked="isCorrected"
      @change="devices.tune(device, { isCorrected: !isCorrected })"
    />
    {{ isMeasured ? t`Correct for its measured motors` : t`Correct mildly for typical motors` }}
  </label>
  <PopoverClose v-if="device.sensor" class="button" @click="measuring.show(device)">
    <Activity />{{ tuning.measurement ? t`Show the measurement…` : t`Measure…` }}
  </PopoverClose>
  <p v-else class="small muted">{{ t`It cannot be measured, since we can read no accelerometer in it.` }}</p>
</template>
