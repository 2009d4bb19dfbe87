import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Device } from '../../common/device';

export const useDevices = defineStore('devices', () => {
  const all = shallowRef<Device[]>([]);
  const local = computed(() => all.value.find((device) => device.isLocal));
  window.lab.on('devices', (devices) => (all.value = devices));
  void window.lab.request('devices:list').then((devices) => (all.value = devices));

  const choose = (deviceId: number): Promise<void> => window.lab.request('devices:choose', deviceId);

  return { all, local, choose };
});
