import { defineStore } from 'pinia';
import { reactive, ref, shallowRef } from 'vue';
import { inserted, newEvent, removed, repeated } from '../../common/edit/edits';
import { type Easing, type Fade, withFade } from '../../common/edit/fades';
import { withLength, withMarkerAt } from '../../common/edit/markers';
import { pointAt, pointsOf, withoutPoints, withPointValues } from '../../common/edit/points';
import { canJoin, canSplit, joined, split } from '../../common/edit/split-join';
import { type HapticEvent, slotEndMs, type Tone } from '../../common/effect/effect';
import { MAX_EVENTS } from '../../common/formats/parsed-file';
import { t } from '../../common/language/translate';
import { useNotices } from '../core/notices-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';
import { fromZero, TOO_MANY_EVENTS, useEditor } from './editor-store';

/** The editor's tools, with their options. One that takes a time works at the playhead unless it is given another. */
export const useTools = defineStore('tools', () => {
  const tabs = useTabs();
  const editor = useEditor();
  const playBar = usePlayBar();
  const notices = useNotices();
  /** Shared by the tabs. */
  const clipboard = shallowRef<HapticEvent[]>([]);
  const renamedMarker = ref<number>();
  const fadeOptions = reactive<{ durationMs: number; easing: Easing }>({ durationMs: 100, easing: 'linear' });
  const repeatOptions = reactive({ copies: 3, gapMs: 100 });

  const playheadMs = (): number => Math.round(playBar.positionMs);
  /** A tool that has nothing to work on says what it needs. */
  const advise = (advice: string): void => notices.tell(advice, { cause: 'edit' });

  const insert = (events: HapticEvent[], atMs = playheadMs()): void =>
    editor.take(inserted(tabs.active.effect, events, atMs));
  const add = (type: HapticEvent['type']): void => insert([newEvent(type, 0)]);

  function paste(atMs = playheadMs()): void {
    if (clipboard.value.length === 0) return advise(t`There is nothing to paste. Copy some events first.`);
    insert(clipboard.value, atMs);
  }

  function copy(): void {
    if (editor.selected.length > 0) clipboard.value = fromZero(editor.selected);
  }

  function removeEvents(): void {
    const { effect, selection } = tabs.active;
    tabs.active.select([]);
    editor.commit(removed(effect, selection));
  }

  function remove(): void {
    const { effect, selection, points } = tabs.active;
    if (points.length === 0) return removeEvents();
    tabs.active.select(selection);
    editor.commit(withoutPoints(effect, points));
  }

  function cut(): void {
    copy();
    removeEvents();
  }

  function duplicate(): void {
    const { effect, selection } = tabs.active;
    if (selection.length === 0)
      return advise(t`Select the events to duplicate. To try a variant, duplicate the tab.`);
    editor.take(repeated(effect, selection, 1, 0));
  }

  function repeat(): void {
    const { effect } = tabs.active;
    const selection = editor.selectionOrAll();
    const { copies, gapMs } = repeatOptions;
    if (effect.events.length + copies * selection.length > MAX_EVENTS) throw new Error(TOO_MANY_EVENTS.text);
    const outcome = repeated(effect, selection, copies, gapMs);
    editor.take({ ...outcome, selection: [...selection, ...outcome.selection] });
  }

  /** The selected events, or any if none of those is there. */
  function splitAt(atMs = playheadMs()): void {
    const { effect, selection } = tabs.active;
    const isCut = (index: number): boolean => canSplit(effect.events[index], atMs);
    const cutEvents = (selection.some(isCut) ? selection : editor.everything()).filter(isCut);
    if (cutEvents.length === 0) return advise(t`To split, put the playhead inside a continuous event.`);
    editor.take(split(effect, cutEvents, atMs));
  }

  function join(): void {
    const { effect, selection } = tabs.active;
    if (!canJoin(effect, selection))
      return advise(t`To join, select two or more continuous events on the same side.`);
    editor.take(joined(effect, selection));
  }

  function fade(direction: Fade['direction']): void {
    tabs.active.points = [];
    editor.transform((effect, selection) => withFade(effect, selection, { ...fadeOptions, direction }));
  }

  function addPointTo(index: number, atMs: number, tone: Partial<Tone> = {}): void {
    const { point, ...added } = pointAt(tabs.active.effect, index, atMs);
    let { effect } = added;
    for (const [key, value] of Object.entries(tone))
      effect = withPointValues(effect, [point], key as keyof Tone, () => value);
    editor.commit(effect);
    tabs.active.select([index], [point]);
  }

  function addPoint(atMs = playheadMs()): void {
    const { effect, selection } = tabs.active;
    const isThere = (index: number): boolean => {
      const event = effect.events[index];
      return event.type === 'continuous' && event.startMs <= atMs && atMs <= slotEndMs(event);
    };
    const index = selection.find(isThere) ?? editor.everything().find(isThere);
    if (index === undefined) return advise(t`To add a point, put the playhead on a continuous event.`);
    addPointTo(index, atMs);
  }

  function selectPoints(): void {
    const { effect, selection } = tabs.active;
    tabs.active.select(selection, pointsOf(effect, selection));
  }

  /** It then asks for its name, unless markers are being dropped along as the effect plays. */
  function addMarker(atMs = playheadMs()): void {
    editor.apply((effect) => withMarkerAt(effect, atMs));
    if (!playBar.isPlaying)
      renamedMarker.value = tabs.active.effect.markers?.findIndex(({ timeMs }) => timeMs === atMs);
  }

  function endAt(atMs = playheadMs()): void {
    editor.apply((effect) => withLength(effect, atMs));
    if (tabs.active.signal.lengthMs > atMs)
      advise(t`The effect ends with its last event. A length only adds silence after that.`);
  }

  return {
    ...{
      clipboard,
      fadeOptions,
      repeatOptions,
      insert,
      add,
      paste,
      copy,
      cut,
      remove,
      removeEvents,
      duplicate,
      repeat,
    },
    ...{ splitAt, join, fade, addPoint, addPointTo, selectPoints, addMarker, renamedMarker, endAt },
  };
});
