<script setup lang="ts">
import { Gamepad2, MonitorPlay } from '@lucide/vue';
import { TRANSPORT_NAMES } from '../../common/device';
import { useDevices } from '../stores/devices';

const devices = useDevices();
</script>

<template>
  <section class="devices" aria-label="Devices">
    <header class="pane-head"><h2>Devices</h2></header>
    <label
      v-for="device in devices.all"
      :key="device.deviceId"
      class="row"
      :class="{ local: device.isLocal }"
    >
      <input type="radio" name="device" :checked="device.isLocal" @change="devices.choose(device.deviceId)" />
      <component :is="device.transport === 'virtual' ? MonitorPlay : Gamepad2" />
      <span class="grow clip">{{ device.name }}</span>
      <span class="small" :class="device.fault ? 'error' : 'muted'" :title="device.fault">
        {{ device.fault ? 'Unusable' : TRANSPORT_NAMES[device.transport] }}
      </span>
    </label>
    <p v-if="devices.all.length === 1" class="muted small">Connect a gamepad to feel effects.</p>
  </section>
</template>

<style scoped>
.devices {
  padding-bottom: 8px;
  border-bottom: 1px solid var(--line);
}

label,
p {
  margin: 0 6px;
  padding: 6px;
  border-radius: 6px;
}

.local {
  background: var(--accent-soft);
}
</style>
