import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import {
  changed,
  inserted,
  newEvent,
  rangeOf,
  removed,
  repeated,
  selectedIn,
  type Selection,
  shifted,
} from '../../common/edit/edits';
import { withoutPoint, withPointAt } from '../../common/edit/event-edits';
import { type ContinuousEvent, curveOf, type Effect, type HapticEvent } from '../../common/effect/effect';
import { MAX_EVENTS } from '../../common/formats/parsed-file';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';

export type Edit = (effect: Effect, selection: Selection) => Effect;

/** What is selected, and the edits that act on it. */
export const useEditor = defineStore('editor', () => {
  const tabs = useTabs();
  const playBar = usePlayBar();
  const selection = computed(() => tabs.active.selection);
  /** A point of the one selected event. */
  const point = ref<number>();
  /** The effect while a drag is under way. It becomes a step only on release. */
  const draft = shallowRef<Effect>();
  let clipboard: HapticEvent[] = [];

  const shown = computed(() => draft.value ?? tabs.active.effect);
  const selected = computed(() => selectedIn(shown.value, selection.value));
  const curved = computed(() =>
    selected.value.length === 1 && selected.value[0].type === 'continuous' ? selected.value[0] : undefined,
  );

  function select(indexes: Selection, pointIndex?: number): void {
    tabs.active.select(indexes);
    point.value = pointIndex;
  }

  const everything = (): Selection => [...tabs.active.effect.events.keys()];

  /** An edit that changes nothing makes no step. */
  function commit(effect: Effect, gesture?: string): void {
    const before = tabs.active.effect;
    if (effect.events.length > MAX_EVENTS)
      throw new Error('An effect holds 100,000 events at most. Split it in two.');
    const isSame = (event: HapticEvent, index: number): boolean =>
      event === before.events[index] || JSON.stringify(event) === JSON.stringify(before.events[index]);
    if (
      effect.description === before.description &&
      effect.events.length === before.events.length &&
      effect.events.every(isSame)
    )
      return;
    tabs.active.commit({ effect }, gesture);
  }

  const apply = (edit: Edit, gesture?: string): void =>
    commit(edit(tabs.active.effect, selection.value), gesture);
  const applyToEach = (change: (event: HapticEvent) => HapticEvent, gesture?: string): void =>
    apply((effect, indexes) => changed(effect, indexes, change), gesture);
  /** On the selection, or on the whole effect if nothing is selected. */
  const transform = (edit: Edit): void =>
    apply((effect, indexes) => edit(effect, indexes.length ? indexes : everything()));

  function changeCurve(change: (event: ContinuousEvent) => ContinuousEvent, gesture?: string): void {
    const event = curved.value;
    if (event) applyToEach(() => change(event), gesture);
  }

  function grow(edit: Edit): void {
    const count = tabs.active.effect.events.length;
    apply(edit);
    select(everything().slice(count));
  }

  const insert = (events: HapticEvent[], byMs = playBar.positionMs): void =>
    grow((effect) => inserted(effect, events, byMs).effect);
  const add = (type: HapticEvent['type']): void => insert([newEvent(type, 0)]);
  const duplicate = (): void => grow((effect, indexes) => repeated(effect, indexes, 1, 0).effect);
  const fromZero = (events: HapticEvent[]): HapticEvent[] => shifted(events, -rangeOf(events).fromMs);
  const paste = (): void => insert(clipboard);

  function addPoint(offsetMs: number): void {
    if (!curved.value) return;
    const added = withPointAt(curved.value, offsetMs);
    changeCurve(() => added.event);
    point.value = added.point;
  }

  function removePoint(index: number): void {
    point.value = undefined;
    changeCurve((event) => withoutPoint(event, index));
  }

  function remove(): void {
    if (point.value !== undefined) return removePoint(point.value);
    const gone = selection.value;
    select([]);
    commit(removed(tabs.active.effect, gone));
  }

  function copy(): void {
    if (selected.value.length > 0) clipboard = fromZero(selected.value);
  }

  function cut(): void {
    copy();
    point.value = undefined;
    remove();
  }

  /** Selects the next or the previous event in time. */
  function step(direction: 1 | -1, isExtending = false): void {
    const { events } = tabs.active.effect;
    const order = everything().toSorted(
      (first, second) => direction * (events[first].startMs - events[second].startMs || first - second),
    );
    const next = order.at(order.indexOf(selection.value.at(-1) ?? -1) + 1);
    if (next !== undefined)
      select([...(isExtending ? selection.value.filter((index) => index !== next) : []), next]);
  }

  const feelSelection = (): Promise<void> =>
    window.lab.request('engine:preview', { events: fromZero(selected.value) });

  const inOrder = { flush: 'sync' } as const;
  watch(
    () => tabs.active.id,
    () => (point.value = undefined),
    inOrder,
  );
  // After an undo, or a change from elsewhere, some of what was selected may be gone.
  watch(
    () => tabs.active.effect,
    ({ events }) => {
      draft.value = undefined;
      if (selection.value.some((index) => index >= events.length)) select([]);
      if (!curved.value || (point.value ?? 0) >= curveOf(curved.value).length) point.value = undefined;
    },
    inOrder,
  );

  return {
    ...{
      selection,
      point,
      draft,
      shown,
      selected,
      curved,
      select,
      selectAll: () => select(everything()),
      step,
    },
    ...{
      commit,
      apply,
      applyToEach,
      transform,
      changeCurve,
      insert,
      add,
      addPoint,
      removePoint,
      remove,
      duplicate,
      copy,
      cut,
      paste,
      feelSelection,
    },
  };
});
