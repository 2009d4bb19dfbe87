import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { t, translatable } from '../../common/language/translate';
import { clamp } from '../../common/numbers';
import { newQueue } from '../../common/queue';
import { unpacked } from '../../common/tabs/packed-history';
import type { StoredTabs } from '../../common/tabs/stored-tab';
import { startState } from '../core/start-state';
import { Tab } from './tab';

interface Shown {
  /** The tabs that have been shown, the latest first. */
  recent: Tab[];
  /** How the latest came to be shown. Playback goes on through a flip. */
  arrival: 'switch' | 'flip';
}

/** Saving, reloading and closing wait for each other, so that none acts on what another is about to change. */
export const inTurn = newQueue();

/** The owner of the open effects. There is always one, and one of them is shown. */
export const useTabs = defineStore('tabs', () => {
  const stored = JSON.parse(startState.tabs) as StoredTabs;
  const list = shallowRef(stored.tabs.map(({ history, ...state }) => Tab.from(state, unpacked(history))));
  const wereRestored = list.value.length > 0;
  if (!wereRestored) list.value = [blankTab()];
  const first = list.value.find(({ id }) => id === stored.activeId) ?? list.value[0];
  const shown = shallowRef<Shown>({ recent: [first], arrival: 'switch' });
  const active = computed(() => shown.value.recent[0]);
  const arrival = computed(() => shown.value.arrival);
  const recentWithout = (tab: Tab): Tab[] => shown.value.recent.filter((other) => other !== tab);
  const previous = computed(
    () => shown.value.recent.at(1) ?? list.value.findLast((tab) => tab !== active.value),
  );

  function freeName(name: string): string {
    const names = new Set(list.value.map(({ origin }) => origin.name));
    let number = 1;
    const numbered = (): string => (number > 1 ? `${name} ${number}` : name);
    while (names.has(numbered())) number++;
    return numbered();
  }

  function blankTab(): Tab {
    return Tab.of(
      { effect: { events: [] } },
      { name: freeName(t`Untitled`), kind: translatable('New effect') },
    );
  }

  function show(tab: Tab): void {
    if (tab !== active.value && list.value.includes(tab))
      shown.value = { recent: [tab, ...recentWithout(tab)], arrival: 'switch' };
  }

  /** Shows the tab before this one, so that the two can be compared. */
  function flip(): void {
    const tab = previous.value;
    if (tab) shown.value = { recent: [tab, ...recentWithout(tab)], arrival: 'flip' };
  }

  function replace(old: Tab, tab: Tab): void {
    list.value = list.value.with(list.value.indexOf(old), tab);
    shown.value = { recent: [tab, ...recentWithout(old)], arrival: 'switch' };
  }

  function insert(tab: Tab, place = list.value.length): void {
    list.value = list.value.toSpliced(place, 0, tab);
    show(tab);
  }

  /** A preview takes the place of the last preview, and anything else that of a lone blank tab. */
  function add(tab: Tab): void {
    const isOnlyBlank = list.value.length === 1 && active.value.isBlank;
    const spare = tab.isPreview ? list.value.find(({ isPreview }) => isPreview) : isOnlyBlank && active.value;
    if (spare) replace(spare, tab);
    else insert(tab);
  }

  const addBlank = (): void => insert(blankTab());

  /** The copy has the history too, but no file, so saving it cannot write over the original. */
  function duplicate(tab: Tab): void {
    const origin = { name: freeName(t`${tab.title} copy`), kind: translatable('Copy') };
    const state = { ...tab.state, id: crypto.randomUUID(), origin, isPreview: false };
    insert(Tab.from(state, { history: tab.history }), list.value.indexOf(tab) + 1);
  }

  /** Makes the tab an unsaved copy, where another tab has its file or its preset. Two would write over each other. */
  function detach(tab: Tab): void {
    tab.markSaved({ name: freeName(t`${tab.title} copy`), kind: translatable('Copy') }, undefined);
  }

  /** After something else was written over a tab's file. Gives a sentence for each tab that this made a copy. */
  function detachFrom(path: string, writer?: Tab): string[] {
    const displaced = list.value.filter((tab) => tab !== writer && tab.origin.file?.path === path);
    displaced.forEach(detach);
    return displaced.map(({ origin }) => t`Its old tab is now ${origin.name}.`);
  }

  /** It asks nothing. See `closeTabs`. */
  function discard(tab: Tab): void {
    const place = list.value.indexOf(tab);
    if (place < 0) return;
    list.value = list.value.toSpliced(place, 1);
    if (list.value.length === 0) list.value = [blankTab()];
    const others = recentWithout(tab);
    const neighbour = list.value[Math.min(place, list.value.length - 1)];
    shown.value = { recent: others.length > 0 ? others : [neighbour], arrival: 'switch' };
  }

  function move(tab: Tab, place: number): void {
    const others = list.value.filter((other) => other !== tab);
    list.value = others.toSpliced(clamp(place, 0, others.length), 0, tab);
  }

  function showNeighbour(direction: 1 | -1): void {
    const { length } = list.value;
    show(list.value[(list.value.indexOf(active.value) + direction + length) % length]);
  }

  // A preview that is edited beside the preset's own tab becomes a variant of it.
  watch(
    [active, () => active.value.isPreview],
    ([tab, isPreview], [tabBefore, wasPreview]) => {
      const { presetId } = tab.origin;
      if (tab !== tabBefore || isPreview || !wasPreview || !presetId) return;
      if (list.value.some((other) => other !== tab && other.origin.presetId === presetId)) detach(tab);
    },
    { flush: 'sync' },
  );

  return {
    list,
    active,
    previous,
    arrival,
    wereRestored,
    show,
    flip,
    showNeighbour,
    add,
    addBlank,
    duplicate,
    detachFrom,
    discard,
    move,
  };
});
