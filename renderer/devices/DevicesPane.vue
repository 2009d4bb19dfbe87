<script setup lang="ts">
import { useDevices } from '../stores/devices';
import { useSetting } from '../stores/settings';
import DeviceRow from './DeviceRow.vue';
import { useGamepadHost } from './gamepad-host';

const devices = useDevices();
const findsOthers = useSetting('findsOtherGamepads');
useGamepadHost();
</script>

<template>
  <section class="devices" aria-label="Devices">
    <header class="pane-head">
      <h2>Devices</h2>
      <button
        type="button"
        class="link small"
        title="Wired Xbox pads, and others that are not HID"
        @click="findsOthers = !findsOthers"
      >
        {{ findsOthers ? 'Stop finding others' : 'Find other gamepads' }}
      </button>
    </header>
    <div class="body">
      <p
        v-if="findsOthers && !devices.all.some(({ transport }) => transport === 'gamepad-api')"
        class="small muted"
      >
        Press any button on the gamepad.
      </p>
      <ul>
        <DeviceRow v-for="device in devices.all" :key="device.deviceId" :device />
      </ul>
      <p v-for="fault in devices.faults" :key="fault" class="small error prose">{{ fault }}</p>
    </div>
  </section>
</template>

<style scoped>
.devices {
  display: flex;
  flex: none;
  flex-direction: column;
  max-height: 42%;
  border-bottom: 1px solid var(--line);
}

.pane-head {
  padding-right: 12px;
}

.body {
  padding-bottom: 6px;
  overflow-y: auto;
}

p {
  padding: 4px 12px;
}
</style>
