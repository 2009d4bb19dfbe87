import { defineStore } from 'pinia';
import { computed, ref, watch, watchEffect } from 'vue';
import type { PlayBarEvent } from '../../common/playback/play-bar';
import { useSetting } from '../core/settings-store';
import { AudioOutput } from '../devices/audio-output';
import { useAudio } from '../devices/audio-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import type { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';
import { followLink } from './media-links';
import { soundSource } from './sound-player';
import { useSounds } from './sounds-store';

/** Chromium plays no lower rate. */
const LOWEST_RATE = 3000;

/** The sound of the tab that is shown, if it has one, and playing it along. */
export const useTabSound = defineStore('tab-sound', () => {
  const tabs = useTabs();
  const sounds = useSounds();
  const playBar = usePlayBar();
  const audio = useAudio();
  const path = computed(() => tabs.active.soundFile?.path ?? '');
  const summary = computed(() => sounds.summaries.get(path.value));
  const isVideoLarge = ref(false);
  const isHeard = ref(true);
  const offsetMs = useSetting('soundOffsetMs');
  let output: AudioOutput | undefined;
  let playing: AbortController | undefined;

  function follow(event: PlayBarEvent): void {
    if (event.type === 'state' && !event.isComplete) playing?.abort();
    if (event.type !== 'clock' || !summary.value || !isHeard.value || summary.value.sampleRate < LOWEST_RATE)
      return;
    output ??= new AudioOutput(audio.speakerSinkId, 2, summary.value.sampleRate);
    playing = new AbortController();
    const link = { path: path.value, offsetMs: tabs.active.mediaOffsetMs };
    void output.play(soundSource(link, event, output.sampleRate, offsetMs.value), playing.signal);
  }

  window.lab.on('play-bar', follow);
  watch([summary, () => audio.speakerSinkId], () => {
    playing?.abort();
    output?.close();
    output = undefined;
  });
  // The pad waits for the sound to be on its way. A change of this also restarts both, in step.
  watchEffect(
    () => (playBar.soundOffsetMs = summary.value?.sampleRate && isHeard.value ? offsetMs.value : undefined),
  );

  watchEffect(
    () =>
      (playBar.mediaEndMs = summary.value
        ? Math.floor(summary.value.durationMs - tabs.active.mediaOffsetMs)
        : 0),
  );

  // A preview is only a glance, so its link waits until it stays.
  const lookedAt = new WeakSet<Tab>();
  watchEffect(() => {
    const tab = tabs.active;
    if (tab.isPreview || tab.hasOwnName || tab.soundFile || tab.isMediaRemoved || lookedAt.has(tab)) return;
    lookedAt.add(tab);
    // A preset that has gone has no link, and the tab says so by other means.
    followLink(tab).catch(() => {});
  });

  return { summary, isHeard, isVideoLarge, offsetMs };
});
