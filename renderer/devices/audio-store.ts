import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { Signal } from '../../common/effect/signal';
import { phrase, t } from '../../common/language/translate';
import type { AudioVoice } from '../../common/playback/audio-voice';
import { Passes } from '../../common/playback/program';
import type { Voice } from '../../common/playback/voice';
import { RENDER_TAIL_MS, ToneRenderer } from '../../common/sound/render';
import { messageOf } from '../../common/text';
import { useSetting } from '../core/settings-store';
import { AudioOutput } from './audio-output';
import { useDevices } from './devices-store';

/** What the systems call a DualSense's output. A DualShock 4 has the last two words too, but never four channels, and Linux names the layout. */
const PAD_OUTPUT = /^(?!.*(stereo|mono)).*(dualsense|wireless.controller)/i;
const NO_PAD_OUTPUT = phrase`Its audio output was not found. Enable it, with four channels, in the system's sound settings.`;

/** The devices that the window plays as sound: the speakers, and a DualSense in HD mode. */
export const useAudio = defineStore('audio', () => {
  const devices = useDevices();
  const speakerLabel = useSetting('speakerOutput');
  const hdPadKey = useSetting('hdPad');
  const outputs = shallowRef<MediaDeviceInfo[]>([]);
  /** Why the pad that should be in HD mode is rumbling instead. */
  const hdFault = ref('');
  const voices = new Map<string, { voice: Voice; stop: AbortController }>();
  let speakers: AudioOutput | undefined;
  let coils: AudioOutput | undefined;
  let isFollowing = false;

  /** Listing wakes the audio service, so it waits until something needs it. */
  async function listOutputs(): Promise<void> {
    if (!isFollowing) useEventListener(navigator.mediaDevices, 'devicechange', () => void listOutputs());
    isFollowing = true;
    const all = await navigator.mediaDevices.enumerateDevices();
    outputs.value = all.filter(
      ({ kind, deviceId }) => kind === 'audiooutput' && !['', 'default', 'communications'].includes(deviceId),
    );
  }

  // An output is remembered by its label, since its id changes with each start.
  const speakerSinkId = computed(
    () => outputs.value.find(({ label }) => label === speakerLabel.value)?.deviceId ?? '',
  );
  const hdDeviceId = computed(
    () =>
      devices.all.find(({ tuningKey, hasAudioHaptics }) => hasAudioHaptics && tuningKey === hdPadKey.value)
        ?.deviceId,
  );
  const padSinkIds = computed(() =>
    outputs.value
      .filter(({ label }) => PAD_OUTPUT.test(label))
      .map(({ deviceId }) => deviceId)
      .join(' '),
  );

  function connectCoils(): Promise<void> {
    coils?.close();
    coils = undefined;
    hdFault.value = hdDeviceId.value ? NO_PAD_OUTPUT.text : '';
    for (const sinkId of hdDeviceId.value ? padSinkIds.value.split(' ').filter(Boolean) : []) {
      try {
        coils ??= new AudioOutput(sinkId, 4);
        hdFault.value = '';
      } catch (error) {
        hdFault.value = messageOf(error);
      }
    }
    return window.lab.request('devices:hd', { deviceId: coils && hdDeviceId.value });
  }

  async function start({ key, deviceId, program, startEpochMs, ...part }: AudioVoice): Promise<void> {
    const device = devices.all.find((candidate) => candidate.deviceId === deviceId);
    const range = device?.profile.motors[0].frequencyRangeHz;
    const isSpeakers = device?.transport === 'audio';
    if (isSpeakers) speakers ??= new AudioOutput(speakerSinkId.value, 2);
    const output = isSpeakers ? speakers : coils;
    if (!output || !range) return;
    const signal = new Signal(program.effect);
    const voice = { ...part, signal, passes: new Passes(signal.lengthMs, program), startMs: 0 };
    const renderer = new ToneRenderer(voice, output.sampleRate, range);
    const stop = new AbortController();
    voices.set(key, { voice, stop });
    const durationMs = voice.passes.durationMs + RENDER_TAIL_MS;
    await output
      .play({ startEpochMs, durationMs, next: (frames) => renderer.next(frames) }, stop.signal)
      .catch((error: unknown) => {
        if (output !== coils) throw error;
        hdFault.value = t`Its audio output failed (${messageOf(error)}). Reconnect the pad.`;
        return window.lab.request('devices:hd', { deviceId: undefined });
      });
    // What is scheduled can still be stopped.
    setTimeout(() => voices.delete(key), 1000);
  }

  window.lab.on('audio-voice', (voice) => void start(voice));
  window.lab.on('audio-motors', ({ key, motors }) => {
    const playing = voices.get(key);
    if (playing) playing.voice.motors = motors;
    if (motors.length === 0) playing?.stop.abort();
  });
  watch(speakerSinkId, () => {
    speakers?.close();
    speakers = undefined;
  });
  watch([hdDeviceId, padSinkIds], connectCoils);
  watch(
    [speakerLabel, hdDeviceId],
    async ([label, deviceId]) => {
      if (label || deviceId) await listOutputs();
    },
    {
      immediate: true,
    },
  );

  return { outputs, speakerSinkId, hdFault, listOutputs };
});
