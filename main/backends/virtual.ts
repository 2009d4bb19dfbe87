import { actuatorPair, type DeviceDescription, type DeviceProfile } from '../../common/device';
import { ACTUATOR_RANGE_HZ } from '../../common/effect/effect';
import { SPEAKER_RANGE_HZ } from '../../common/sound/render';
import type { FoundDevice, Output } from './backend';

/** An ideal pair of actuators. */
function idealProfile(rangeHz = ACTUATOR_RANGE_HZ): DeviceProfile {
  return { motors: actuatorPair(rangeHz), gapMs: 4, resendMs: 1000 };
}

/** It moves nothing: what it is sent shows on the chart. */
export const VIRTUAL_DEVICE: DeviceDescription = {
  key: 'virtual',
  name: 'Virtual device',
  transport: 'virtual',
  profile: idealProfile(),
};

/** The window renders its sound. Its steps here only keep the time and feed the chart. */
export const SPEAKERS: DeviceDescription = {
  key: 'speakers',
  name: 'Speakers',
  transport: 'audio',
  profile: idealProfile([...SPEAKER_RANGE_HZ]),
  isAudio: true,
};

const done = (): Promise<void> => Promise.resolve();
const NO_OUTPUT: Output = { write: done, close: done };

export function virtualDevice(description: DeviceDescription): FoundDevice {
  return { description, place: '', address: '', open: () => Promise.resolve(NO_OUTPUT) };
}

/** Rumble would shut out the pad's audio haptics, so it is only released, which is what closing a pad does. */
export function inHdMode(pad: FoundDevice): FoundDevice {
  return {
    description: { ...pad.description, profile: idealProfile(), isAudio: true },
    place: pad.place,
    address: `${pad.address}:hd`,
    async open() {
      const output = await pad.open();
      await output.close();
      return NO_OUTPUT;
    },
  };
}
