import type { DeviceProfile } from '../../common/device';
import { translatable } from '../../common/language/translate';
import { AUDIO_LEAD_MS } from '../../common/playback/audio-voice';
import { levelsAt } from '../../common/playback/levels';
import { cuesBetween } from '../../common/playback/voice';
import { SPEAKER_RANGE_HZ } from '../../common/sound/render';
import type { StepDevice, VoiceDevice, VoiceOutput } from './backend';
import { idealProfile } from './virtual';

/** The window renders a voice exactly and in one part. It gets it from the main thread, which has the program already. */
function audioOutput(profile: DeviceProfile): VoiceOutput {
  return {
    play: (voice) => ({
      endMs: Infinity,
      levelsAt: (timeMs) => levelsAt(cuesBetween(voice, timeMs, timeMs), profile, timeMs),
      outcome: Promise.resolve(undefined),
    }),
    stop: () => Promise.resolve(),
  };
}

const SPEAKER_PROFILE = idealProfile([...SPEAKER_RANGE_HZ]);

export const SPEAKERS: VoiceDevice = {
  takes: 'voices',
  description: {
    key: 'speakers',
    name: translatable('Speakers'),
    transport: 'audio',
    profile: SPEAKER_PROFILE,
    isAudio: true,
  },
  place: '',
  address: '',
  leadMs: AUDIO_LEAD_MS,
  open: () => Promise.resolve(audioOutput(SPEAKER_PROFILE)),
};

/** Rumble would shut out the pad's audio haptics, so it is only released, which is what closing a pad does. */
export function inHdMode(pad: StepDevice): VoiceDevice {
  const profile = idealProfile();
  return {
    takes: 'voices',
    description: { ...pad.description, profile, isAudio: true, sensor: undefined },
    place: pad.place,
    address: `${pad.address}:hd`,
    leadMs: AUDIO_LEAD_MS,
    async open() {
      const output = await pad.open();
      await output.close();
      return audioOutput(profile);
    },
  };
}
