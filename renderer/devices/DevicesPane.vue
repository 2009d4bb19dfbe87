<script setup lang="ts">
import { computed, ref } from 'vue';
import { t } from '../../common/language/translate';
import { useSetting } from '../core/settings-store';
import DeviceRow from './DeviceRow.vue';
import { useDevices } from './devices-store';

const devices = useDevices();
const findsOthers = useSetting('findsOtherGamepads');
const findsPhones = useSetting('findsPhones');
const isStartingAdb = ref(false);
const canStartAdb = computed(() => devices.phoneSearch.state === 'no-server' && devices.phoneSearch.canStart);
const isWaitingForPhone = computed(
  () =>
    devices.phoneSearch.state === 'searching' && devices.all.every(({ transport }) => transport !== 'adb'),
);

async function startAdb(): Promise<void> {
  isStartingAdb.value = true;
  await window.lab.request('devices:start-adb').finally(() => (isStartingAdb.value = false));
}

const searchHint = computed(() => {
  if (!findsOthers.value || devices.all.some(({ route }) => route === 'gamepad-api')) return undefined;
  if (devices.hasOfferedGamepads) return t`That gamepad is listed already.`;
  // No press would be seen, and that pad's own row gives the remedy.
  if (devices.all.some(({ isInputDenied }) => isInputDenied)) return undefined;
  return t`Press any button on the gamepad.`;
});
</script>

<template>
  <section class="devices" :aria-label="t`Devices`">
    <header class="pane-head">
      <h2>{{ t`Devices` }}</h2>
      <button
        type="button"
        class="link small"
        :title="t`Android phones, through adb`"
        @click="findsPhones = !findsPhones"
      >
        {{ findsPhones ? t`Stop finding phones` : t`Find phones` }}
      </button>
    </header>
    <div class="body">
      <p v-for="fault in devices.faults" :key="fault" class="small error prose">{{ fault }}</p>
      <p v-if="canStartAdb">
        <button type="button" class="button" :disabled="isStartingAdb" @click="startAdb">
          {{ t`Start adb` }}
        </button>
      </p>
      <p v-else-if="isWaitingForPhone" class="small muted">
        {{ t`Connect an Android phone with USB debugging switched on.` }}
      </p>
      <ul>
        <DeviceRow v-for="device in devices.all" :key="device.deviceId" :device />
      </ul>
      <p>
        <button
          type="button"
          class="link small"
          :title="t`For a pad that does not appear by itself, such as a wired Xbox pad on macOS`"
          @click="findsOthers = !findsOthers"
        >
          {{ findsOthers ? t`Stop finding others` : t`Find other gamepads` }}
        </button>
      </p>
      <p v-if="searchHint" class="small muted">{{ searchHint }}</p>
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

/* In a short pane the library needs the room more. */
@container (height < 420px) {
  .devices {
    max-height: 96px;
  }
}
</style>
