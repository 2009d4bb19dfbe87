import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Device } from '../../../common/device';
import { type Measurement, type MeasuringProgress, mergedMeasurement } from '../../../common/measurement';
import { messageOf } from '../../../common/text';
import { useDialogs } from '../../core/dialogs-store';
import { useDevices } from '../devices-store';

/** The pad that the Measure dialog is about, and how its measuring stands. */
export const useMeasuring = defineStore('measuring', () => {
  const { request } = window.lab;
  const devices = useDevices();
  const pad = shallowRef<Device>();
  const progress = shallowRef<MeasuringProgress>();
  const result = shallowRef<Measurement>();
  const failure = shallowRef<string>();

  function show(device: Device): void {
    pad.value = device;
    result.value = devices.tuningOf(device).measurement;
    failure.value = undefined;
    useDialogs().open('measure');
  }

  async function start(device: Device): Promise<void> {
    failure.value = undefined;
    progress.value = { share: 0 };
    try {
      const measurement = await request('motion:measure', device.deviceId);
      if (!measurement) return;
      result.value = measurement;
      const earlier = devices.tuningOf(device).measurement;
      devices.tune(device, { measurement: mergedMeasurement(earlier, measurement) });
    } catch (error) {
      failure.value = messageOf(error);
    } finally {
      progress.value = undefined;
    }
  }

  const cancel = (): Promise<void> => request('motion:cancel');

  window.lab.on('measuring-progress', (next) => (progress.value &&= next));
  return { pad, progress, result, failure, show, start, cancel };
});
