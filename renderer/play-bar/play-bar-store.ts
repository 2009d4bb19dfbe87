import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowRef, watch } from 'vue';
import { withLength } from '../../common/edit/markers';
import { type Effect, effectLengthMs } from '../../common/effect/effect';
import type { TimeRange } from '../../common/effect/outline';
import type { PlayBarEvent, PlayBarOptions, PlayBarState } from '../../common/playback/play-bar';
import type { RunFigures } from '../../common/playback/progress';
import type { Actions } from '../core/commands';
import { useNotices } from '../core/notices-store';
import type { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';
import { usePlayAs } from './play-as-store';
import { SentTrace } from './sent-trace';

/** What repeats. A preview plays once, so Loop is `set-aside` until the next tab that is no preview. */
type Loop = 'off' | 'set-aside' | 'all' | TimeRange;

/** Mirrors the engine's play bar. The position is the engine's word, never a timer of the window's. */
export const usePlayBar = defineStore('play-bar', () => {
  const { request } = window.lab;
  const tabs = useTabs();
  const notices = useNotices();
  const state = ref<PlayBarState>('stopped');
  const positionMs = ref(0);
  const pass = ref(0);
  const strength = ref(100);
  const count = ref(1);
  const looped = shallowRef<Loop>('off');
  const isLooping = computed(() => looped.value !== 'off' && looped.value !== 'set-aside');
  const loopRange = computed(() => (typeof looped.value === 'object' ? looped.value : undefined));
  const soundOffsetMs = ref<number>();
  const figures = shallowRef<RunFigures>();
  const trace = markRaw(new SentTrace());
  const isPlaying = computed(() => state.value === 'playing');
  /** Main gets an effect only when it is to play, since a large one is costly to send. */
  let effectInMain: Effect | undefined;

  const playAs = usePlayAs();
  /** Playing goes on to the end of the tab's sound or video, to design against what the effect does not cover yet. */
  const mediaEndMs = ref(0);
  const played = computed(() =>
    mediaEndMs.value > 0
      ? withLength(playAs.played, Math.max(mediaEndMs.value, playAs.played.lengthMs ?? 0))
      : playAs.played,
  );
  const lengthMs = computed(() =>
    Math.max(tabs.active.signal.lengthMs, playAs.signal.lengthMs, mediaEndMs.value),
  );

  const options = computed((): PlayBarOptions => ({
    strength: strength.value,
    count: count.value,
    soundOffsetMs: soundOffsetMs.value,
    loop: looped.value === 'all' ? { fromMs: 0, toMs: lengthMs.value } : loopRange.value,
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
      if (event.failure) notices.fail(event.failure, 'playback');
    }
    if (event.type === 'state' || isPlaying.value) {
      pass.value = event.pass;
      positionMs.value = event.positionMs;
    }
  }

  function load(): void {
    if (effectInMain === played.value) return;
    effectInMain = played.value;
    void request('play-bar:load', effectInMain);
  }

  async function play(): Promise<void> {
    if (!playAs.isCurrent) await playAs.catchUp();
    load();
    figures.value = undefined;
    notices.clear('playback');
    return request('play-bar:play');
  }

  const loop = (what: Loop): void => {
    looped.value = what;
  };
  const toggleLoop = (): void => loop(isLooping.value ? 'off' : 'all');
  const pause = (): Promise<void> => request('play-bar:pause');
  const toggle = (): Promise<void> => (isPlaying.value ? pause() : play());
  const stop = (): Promise<void> => request('play-bar:stop');
  const stopAll = (): Promise<void> => request('engine:stop-all');

  /** The playhead moves at once, so that an edit which follows on the next key finds it there. */
  function seek(toMs: number): Promise<void> {
    if (!isPlaying.value) positionMs.value = toMs;
    return request('play-bar:seek', toMs);
  }

  async function audition(preview: Tab): Promise<void> {
    const stopping = stop();
    state.value = 'stopped';
    if (isLooping.value) loop('set-aside');
    tabs.add(preview);
    await Promise.all([stopping, play()]);
  }

  /** A loop or a flip goes on with the next tab. Anything else stops, and each tab has its own playhead. */
  function changeTab(tab: Tab, before: Tab): void {
    before.positionMs = isPlaying.value ? 0 : positionMs.value;
    const isFlip = tabs.arrival === 'flip';
    if (isLooping.value && !isFlip) loop('all');
    if (isPlaying.value && (isFlip || isLooping.value)) return;
    state.value = 'stopped';
    positionMs.value = tab.positionMs;
    void stop();
    if (looped.value === 'set-aside' && !tab.isPreview) loop('all');
    if (tab.positionMs > 0) void seek(tab.positionMs);
  }

  window.lab.on('play-bar', receive);
  // Synchronous, so that main hears of a change before any Play that follows it.
  const inOrder = { flush: 'sync' } as const;
  watch(options, (value) => request('play-bar:configure', value), { ...inOrder, immediate: true });
  watch(
    [() => tabs.active, played],
    ([tab, effect], [tabBefore, effectBefore]) => {
      if (tab !== tabBefore) changeTab(tab, tabBefore);
      if (isPlaying.value) return load();
      trace.clear();
      figures.value = undefined;
      // The playhead can be put past the end, to add something there. It is not left there by an effect that shrinks.
      const hasShrunk = tab === tabBefore && effectLengthMs(effect) < effectLengthMs(effectBefore);
      if (hasShrunk && positionMs.value > lengthMs.value) void seek(lengthMs.value);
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
    mediaEndMs,
    loop,
    toggleLoop,
    figures,
    trace,
    play,
    pause,
    toggle,
    stop,
    stopAll,
    seek,
    audition,
    lengthMs,
  };
});

export const PLAY_COMMANDS = {
  'play-pause': () => usePlayBar().toggle(),
  'stop-all': () => usePlayBar().stopAll(),
  loop: () => usePlayBar().toggleLoop(),
} satisfies Actions;
