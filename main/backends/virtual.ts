import { actuatorPair, type DeviceDescription } from '../../common/device';
import { ACTUATOR_RANGE_HZ } from '../../common/effect/effect';
import type { Backend, FoundDevice } from './backend';

/** An ideal pair of actuators that moves nothing: what it is sent shows on the chart. */
export const VIRTUAL_DEVICE: DeviceDescription = {
  key: 'virtual',
  name: 'Virtual device',
  transport: 'virtual',
  profile: { motors: actuatorPair(ACTUATOR_RANGE_HZ), gapMs: 4, resendMs: 1000 },
};

const done = (): Promise<void> => Promise.resolve();

const device: FoundDevice = {
  description: VIRTUAL_DEVICE,
  address: '',
  open: () => Promise.resolve({ write: done, close: done }),
};

export const virtualBackend: Backend = { list: () => Promise.resolve({ devices: [device] }) };
