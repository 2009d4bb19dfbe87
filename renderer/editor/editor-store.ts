import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { changed, type Outcome, rangeOf, selectedIn, type Selection, shifted } from '../../common/edit/edits';
import { edgesOfOthers } from '../../common/edit/snap';
import type { Effect, HapticEvent } from '../../common/effect/effect';
import { MAX_EVENTS } from '../../common/formats/parsed-file';
import { phrase } from '../../common/language/translate';
import { useNotices } from '../core/notices-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';

export type Edit = (effect: Effect, selection: Selection) => Effect;

export const TOO_MANY_EVENTS = phrase`An effect holds 100,000 events at most. Split it in two.`;

export const fromZero = (events: HapticEvent[]): HapticEvent[] => shifted(events, -rangeOf(events).fromMs);

function isSameEffect({ events, ...rest }: Effect, { events: others, ...otherRest }: Effect): boolean {
  const isSame = (first: unknown, second: unknown): boolean =>
    first === second || JSON.stringify(first) === JSON.stringify(second);
  const keys = Object.keys({ ...rest, ...otherRest }) as (keyof typeof rest)[];
  return (
    keys.every((key) => isSame(rest[key], otherRest[key])) &&
    events.length === others.length &&
    events.every((event, index) => isSame(event, others[index]))
  );
}

/** Applies edits to the tab that is shown, each as one step of its history. */
export const useEditor = defineStore('editor', () => {
  const tabs = useTabs();
  const playBar = usePlayBar();
  const notices = useNotices();
  /** The effect while a drag is under way. It becomes a step only on release. */
  const draft = shallowRef<Effect>();

  const shown = computed(() => draft.value ?? tabs.active.effect);
  const selected = computed(() => selectedIn(shown.value, tabs.active.selection));
  const curved = computed(() =>
    selected.value.length === 1 && selected.value[0].type === 'continuous' ? selected.value[0] : undefined,
  );

  const everything = (): Selection => [...tabs.active.effect.events.keys()];
  const selectionOrAll = (): Selection =>
    tabs.active.selection.length > 0 ? tabs.active.selection : everything();

  /** An edit that changes nothing makes no step. */
  function commit(effect: Effect, gesture?: string): void {
    if (effect.events.length > MAX_EVENTS) throw new Error(TOO_MANY_EVENTS.text);
    if (!isSameEffect(effect, tabs.active.effect)) tabs.active.commit({ effect }, gesture);
  }

  function take({ effect, selection }: Outcome): void {
    commit(effect);
    tabs.active.select(selection);
  }

  const apply = (edit: Edit, gesture?: string): void =>
    commit(edit(tabs.active.effect, tabs.active.selection), gesture);
  const applyToEach = (change: (event: HapticEvent) => HapticEvent, gesture?: string): void =>
    apply((effect, selection) => changed(effect, selection, change), gesture);
  /** On the selection, or on the whole effect if nothing is selected. */
  const transform = (edit: Edit): void => apply((effect) => edit(effect, selectionOrAll()));

  /** Unless an undo, a reload or another tab has taken away, in mid-drag, the effect that was grabbed. */
  function sketch(grabbed: Effect, edit: () => Effect): void {
    if (grabbed === tabs.active.effect) draft.value = edit();
  }

  function commitDraft(): void {
    if (draft.value) commit(draft.value);
  }

  function dropDraft(): void {
    draft.value = undefined;
  }

  /** Selects the next or the previous event in time. */
  function step(direction: 1 | -1, isExtending = false): void {
    const { effect, selection } = tabs.active;
    const startOf = (index: number): number => effect.events[index].startMs;
    const order = everything().toSorted(
      (first, second) => direction * (startOf(first) - startOf(second) || first - second),
    );
    const next = order.at(order.indexOf(selection.at(-1) ?? -1) + 1);
    if (next !== undefined)
      tabs.active.select([...(isExtending ? selection.filter((index) => index !== next) : []), next]);
  }

  /** The nearest marker or edge of an event on one side of the playhead. */
  function landmarkBeside(direction: 1 | -1): number | undefined {
    const { effect } = tabs.active;
    const timesMs = [
      0,
      playBar.lengthMs,
      ...(effect.markers ?? []).map(({ timeMs }) => timeMs),
      ...edgesOfOthers(effect, []),
    ];
    const beside = timesMs.map(Math.round).filter((timeMs) => direction * (timeMs - playBar.positionMs) > 0);
    return beside.sort((first, second) => direction * (first - second)).at(0);
  }

  const feelSelection = (): Promise<void> =>
    window.lab.request('engine:preview', { events: fromZero(selected.value) });

  watch(
    [() => tabs.active, () => tabs.active.snapshot],
    () => {
      dropDraft();
      // Its Undo would now take back the wrong step.
      notices.clear('edit');
      notices.clearNews('save');
    },
    { flush: 'sync' },
  );

  return {
    ...{ draft, shown, selected, curved, everything, selectionOrAll, step, landmarkBeside, feelSelection },
    ...{ commit, take, apply, applyToEach, transform, sketch, commitDraft, dropDraft },
  };
});
