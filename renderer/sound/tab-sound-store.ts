import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch, watchEffect } from 'vue';
import type { PlayBarEvent } from '../../common/playback/play-bar';
import { type AnalysisSettings, DEFAULT_ANALYSIS } from '../../common/sound/sound';
import { usePlayBar } from '../play-bar/play-bar-store';
import type { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';
import { useSetting } from '../window/settings-store';
import { AudioOutput } from './audio-output';
import { useAudio } from './audio-store';
import { soundSource } from './sound-player';
import { useSounds } from './sounds-store';

/** Chromium plays no lower rate. */
const LOWEST_RATE = 3000;

interface AnalysisJob {
  tab: Tab;
  path: string;
  settings: AnalysisSettings;
}

/** The sound of the tab that is shown, if it has one: its analysis, and playing it along. */
export const useTabSound = defineStore('tab-sound', () => {
  const tabs = useTabs();
  const sounds = useSounds();
  const playBar = usePlayBar();
  const audio = useAudio();
  const path = computed(() => tabs.active.soundFile?.path ?? '');
  const summary = computed(() => sounds.summaries.get(path.value));
  /** What the sliders say, until the analysis has caught up with them. */
  const wanted = shallowRef<AnalysisJob>();
  const analysis = computed(() =>
    wanted.value?.tab === tabs.active
      ? wanted.value.settings
      : (tabs.active.snapshot.analysis ?? DEFAULT_ANALYSIS),
  );
  const isHeard = ref(true);
  const offsetMs = useSetting('soundOffsetMs');
  let output: AudioOutput | undefined;
  let playing: AbortController | undefined;

  /** While a slider moves, one analysis runs at a time, and the last has the last value. */
  async function analyse(change: Partial<AnalysisSettings>): Promise<void> {
    const isUnderWay = wanted.value !== undefined;
    wanted.value = { tab: tabs.active, path: path.value, settings: { ...analysis.value, ...change } };
    if (isUnderWay) return;
    while (wanted.value) {
      const job: AnalysisJob = wanted.value;
      const { tab, ...request } = job;
      // It fails only if its sound is closed meanwhile.
      const effect = await window.lab.request('sound:analyse', request).catch(() => undefined);
      if (wanted.value === job) wanted.value = undefined;
      if (!effect) continue;
      tab.select([]);
      tab.commit({ effect: { ...tab.effect, events: effect.events }, analysis: job.settings }, 'analysis');
    }
  }

  function follow(event: PlayBarEvent): void {
    if (event.type === 'state' && !event.isComplete) playing?.abort();
    if (event.type !== 'clock' || !summary.value || !isHeard.value || summary.value.sampleRate < LOWEST_RATE)
      return;
    output ??= new AudioOutput(audio.speakerSinkId, 2, summary.value.sampleRate);
    playing = new AbortController();
    void output.play(soundSource(path.value, event, output.sampleRate, offsetMs.value), playing.signal);
  }

  window.lab.on('play-bar', follow);
  watch([summary, () => audio.speakerSinkId], () => {
    playing?.abort();
    output?.close();
    output = undefined;
  });
  // The pad waits for the sound to be on its way. A change of this also restarts both, in step.
  watchEffect(() => (playBar.soundOffsetMs = summary.value && isHeard.value ? offsetMs.value : undefined));

  return { summary, analysis, isHeard, offsetMs, analyse };
});
