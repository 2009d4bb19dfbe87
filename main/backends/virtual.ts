import { actuatorPair, type DeviceProfile } from '../../common/device';
import { ACTUATOR_RANGE_HZ } from '../../common/effect/effect';
import { translatable } from '../../common/language/translate';
import type { StepDevice } from './backend';

/** An ideal pair of actuators. */
export function idealProfile(rangeHz = ACTUATOR_RANGE_HZ): DeviceProfile {
  return { motors: actuatorPair(rangeHz), gapMs: 4, resendMs: 1000 };
}

const done = (): Promise<void> => Promise.resolve();

/** It moves nothing: what it is sent shows on the chart. */
export const VIRTUAL_DEVICE: StepDevice = {
  takes: 'steps',
  description: {
    key: 'virtual',
    name: translatable('Virtual device'),
    transport: 'virtual',
    profile: idealProfile(),
  },
  place: '',
  address: '',
  open: () => Promise.resolve({ write: done, close: done }),
};
