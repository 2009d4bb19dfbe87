import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { type Device, type Tuning, tuningIn } from '../../common/device';
import type { DeviceState } from '../../common/ipc/contract';
import { useNotices } from '../core/notices-store';
import { useSetting } from '../core/settings-store';

/** Pads and phones come first, then the speakers, then the virtual device. */
const rankOf = ({ transport }: Device): number => ['audio', 'virtual'].indexOf(transport);

export const useDevices = defineStore('devices', () => {
  const { request } = window.lab;
  const state = shallowRef<DeviceState>({
    devices: [],
    faults: [],
    hasOfferedGamepads: false,
    phoneSearch: { state: 'off' },
  });
  const tunings = useSetting('tunings');
  const all = computed(() => state.value.devices.toSorted((first, second) => rankOf(first) - rankOf(second)));
  const faults = computed(() => state.value.faults);
  const hasOfferedGamepads = computed(() => state.value.hasOfferedGamepads);
  const phoneSearch = computed(() => state.value.phoneSearch);
  const local = computed(() => all.value.find((device) => device.isLocal));
  const countWorking = (): number => state.value.devices.filter(({ fault }) => !fault).length;
  window.lab.on('devices', (next) => {
    const countBefore = countWorking();
    state.value = next;
    // A pad that is back takes with it the notice that it had gone.
    if (countWorking() > countBefore) useNotices().clear('playback');
  });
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

  return {
    all,
    faults,
    hasOfferedGamepads,
    phoneSearch,
    local,
    choose,
    togglePlayingAlong,
    tuningOf,
    tune,
    test,
  };
});
