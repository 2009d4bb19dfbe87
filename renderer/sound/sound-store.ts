import { defineStore } from 'pinia';
import { reactive, ref, shallowRef, watch, watchEffect } from 'vue';
import type { PlayBarEvent } from '../../common/playback/play-bar';
import { type AnalysisSettings, DEFAULT_ANALYSIS, type SoundSummary } from '../../common/sound/sound';
import { useEditor } from '../editor/editor-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { type Snapshot, useDocument } from '../tabs/document';
import { useSetting } from '../window/settings-store';
import { AudioOutput } from './audio-output';
import { useAudio } from './audio-store';
import { soundSource } from './sound-player';

/** Chromium plays no lower rate. */
const LOWEST_RATE = 3000;

/** The sound that the open effect was made from, if it was. */
export const useSound = defineStore('sound', () => {
  const { request } = window.lab;
  const document = useDocument();
  const editor = useEditor();
  const playBar = usePlayBar();
  const audio = useAudio();
  const summary = shallowRef<SoundSummary>();
  const analysis = reactive({ ...DEFAULT_ANALYSIS });
  const isHeard = ref(true);
  const offsetMs = useSetting('soundOffsetMs');
  let output: AudioOutput | undefined;
  let playing: AbortController | undefined;
  let isAnalysing = false;
  let isStale = false;
  /** The settings behind each step of the history, so that Undo moves the sliders too. */
  const settingsOf = new WeakMap<Snapshot, AnalysisSettings>();
  let applied = DEFAULT_ANALYSIS;

  function adopt(loaded?: SoundSummary): void {
    playing?.abort();
    applied = DEFAULT_ANALYSIS;
    Object.assign(analysis, applied);
    settingsOf.set(document.snapshot, applied);
    if (loaded || summary.value) void request('sound:keep', loaded !== undefined);
    summary.value = loaded;
  }

  /** While a slider moves, one analysis runs at a time, and the last has the last value. */
  async function analyse(): Promise<void> {
    isStale = isAnalysing;
    if (isAnalysing) return;
    isAnalysing = true;
    const sound = summary.value;
    const settings = { ...analysis };
    // It fails only if its sound is closed meanwhile.
    const effect = await request('sound:analyse', settings).catch(() => undefined);
    isAnalysing = false;
    if (!effect || sound !== summary.value) return;
    applied = settings;
    editor.select([]);
    editor.commit({ ...document.effect, events: effect.events }, 'analysis');
    if (isStale) await analyse();
  }

  function follow(event: PlayBarEvent): void {
    if (event.type === 'state' && !event.isComplete) playing?.abort();
    if (event.type !== 'clock' || !summary.value || !isHeard.value || summary.value.sampleRate < LOWEST_RATE)
      return;
    output ??= new AudioOutput(audio.speakerSinkId, 2, summary.value.sampleRate);
    playing = new AbortController();
    void output.play(soundSource(event, output.sampleRate, offsetMs.value), playing.signal);
  }

  window.lab.on('play-bar', follow);
  watch(
    () => document.openings,
    () => adopt(),
    { flush: 'sync' },
  );
  watch(
    () => document.snapshot,
    (snapshot) => {
      const known = settingsOf.get(snapshot);
      if (known) {
        applied = known;
        Object.assign(analysis, known);
      } else {
        settingsOf.set(snapshot, applied);
      }
    },
    { flush: 'sync' },
  );
  watch([summary, () => audio.speakerSinkId], () => {
    output?.close();
    output = undefined;
  });
  // The pad waits for the sound to be on its way. A change of this also restarts both, in step.
  watchEffect(() => (playBar.soundOffsetMs = summary.value && isHeard.value ? offsetMs.value : undefined));

  return { summary, analysis, isHeard, offsetMs, adopt, analyse };
});
