import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { type Device, type Tuning, tuningIn } from '../../common/device';
import type { DeviceState } from '../../common/ipc/contract';
import { useSetting } from '../window/settings-store';

export const useDevices = defineStore('devices', () => {
  const { request } = window.lab;
  const state = shallowRef<DeviceState>({ devices: [], faults: [], hasOfferedGamepads: false });
  const tunings = useSetting('tunings');
  const all = computed(() => state.value.devices);
  const faults = computed(() => state.value.faults);
  const hasOfferedGamepads = computed(() => state.value.hasOfferedGamepads);
  const local = computed(() => all.value.find((device) => device.isLocal));
  window.lab.on('devices', (next) => (state.value = next));
  void request('devices:list').then((next) => (state.value = next));

  const choose = ({ deviceId }: Device): Promise<void> => request('devices:choose', [deviceId]);

  function togglePlayingAlong(toggled: Device): Promise<void> {
    const others = all.value.filter((device) => !device.isLocal && device.isChosen !== (device === toggled));
    return request(
      'devices:choose',
      [local.value ?? toggled, ...others].map(({ deviceId }) => deviceId),
    );
  }

  const tuningOf = (device: Device): Tuning => tuningIn(tunings.value, device);

  function tune(device: Device, change: Partial<Tuning>): void {
    tunings.value = { ...tunings.value, [device.tuningKey]: { ...tuningOf(device), ...change } };
  }

  const test = ({ deviceId }: Device, vibratorId: number): Promise<void> =>
    request('devices:test', { deviceId, vibratorId });

  return { all, faults, hasOfferedGamepads, local, choose, togglePlayingAlong, tuningOf, tune, test };
});
