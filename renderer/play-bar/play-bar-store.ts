import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowRef, watch } from 'vue';
import type { Effect } from '../../common/effect/effect';
import type { TimeRange } from '../../common/effect/outline';
import type { PlayBarEvent, PlayBarOptions, PlayBarState } from '../../common/playback/play-bar';
import type { RunFigures } from '../../common/playback/progress';
import { SentTrace } from '../chart/sent-trace';
import { useNotices } from '../status/notices-store';
import { useDocument } from '../tabs/document';

/** Mirrors the engine's play bar. The position is the engine's word, never a timer of the window's. */
export const usePlayBar = defineStore('play-bar', () => {
  const { request } = window.lab;
  const document = useDocument();
  const notices = useNotices();
  const state = ref<PlayBarState>('stopped');
  const positionMs = ref(0);
  const pass = ref(0);
  const strength = ref(100);
  const count = ref(1);
  const looped = shallowRef<TimeRange | 'all'>();
  const isLooping = computed(() => looped.value !== undefined);
  const loopRange = computed(() => (looped.value === 'all' ? undefined : looped.value));
  const soundOffsetMs = ref<number>();
  const figures = shallowRef<RunFigures>();
  const trace = markRaw(new SentTrace());
  const isPlaying = computed(() => state.value === 'playing');
  let loaded: Effect | undefined;

  const options = computed((): PlayBarOptions => ({
    strength: strength.value,
    count: count.value,
    soundOffsetMs: soundOffsetMs.value,
    loop: looped.value === 'all' ? { fromMs: 0, toMs: document.lengthMs } : looped.value,
  }));

  function receive(event: PlayBarEvent): void {
    if (event.type === 'clock') return;
    if (event.type === 'figures') {
      if (trace.profile) figures.value = event.figures;
      return;
    }
    if (event.type === 'progress') trace.extend(event);
    else {
      state.value = event.state;
      if (event.profile) trace.resume(event.profile, event.pass, event.positionMs);
      if (event.failure) notices.fail(event.failure);
    }
    if (event.type === 'state' || isPlaying.value) {
      pass.value = event.pass;
      positionMs.value = event.positionMs;
    }
  }

  /** Main gets an effect only when it is to play, since a large one is costly to send. */
  function load(): void {
    if (loaded === document.played) return;
    loaded = document.played;
    void request('play-bar:load', loaded);
  }

  function play(): Promise<void> {
    load();
    figures.value = undefined;
    return request('play-bar:play');
  }

  const loop = (what?: TimeRange | 'all'): void => {
    looped.value = what;
  };
  const pause = (): Promise<void> => request('play-bar:pause');
  const toggle = (): Promise<void> => (isPlaying.value ? pause() : play());
  const stop = (): Promise<void> => request('play-bar:stop');
  const stopAll = (): Promise<void> => request('engine:stop-all');
  const seek = (toMs: number): Promise<void> => request('play-bar:seek', toMs);

  window.lab.on('play-bar', receive);
  // Synchronous, so that main hears of a change before any Play that follows it.
  const inOrder = { flush: 'sync' } as const;
  watch(options, (value) => request('play-bar:configure', value), { ...inOrder, immediate: true });
  watch(
    () => document.openings,
    () => {
      state.value = 'stopped';
      looped.value &&= 'all';
      void stop();
    },
    inOrder,
  );
  watch(
    () => document.played,
    () => {
      if (isPlaying.value) return load();
      trace.clear();
      figures.value = undefined;
    },
    inOrder,
  );

  return {
    state,
    isPlaying,
    positionMs,
    pass,
    strength,
    count,
    isLooping,
    loopRange,
    soundOffsetMs,
    loop,
    figures,
    trace,
    play,
    pause,
    toggle,
    stop,
    stopAll,
    seek,
  };
});
