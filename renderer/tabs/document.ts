import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { type History, historyOf, recorded, redone, undone } from '../../common/edit/history';
import type { Effect } from '../../common/effect/effect';
import { Signal } from '../../common/effect/signal';
import { withoutHd } from '../../common/effect/without-hd';
import type { Inspection } from '../../common/formats/ohos/inspect';
import type { ParsedFile } from '../../common/formats/parsed-file';
import { withoutExtension } from '../../common/formats/targets';
import type { FileRef } from '../../common/ipc/contract';
import { useSetting } from '../window/settings-store';

/** Where the open effect came from, or was last saved. */
export interface Origin {
  name: string;
  /** Such as "Preset" or a format's name. */
  kind: string;
  file?: FileRef;
  presetId?: string;
  parsed?: Omit<ParsedFile, 'effect'>;
}

export interface Snapshot {
  effect: Effect;
  /** The OpenHarmony JSON that the effect was read from, as its author laid it out. */
  text?: string;
}

export type Version = 'A' | 'B';

/** Changes of one gesture, such as typing, make one step while they follow this closely. */
const GESTURE_PAUSE_MS = 1000;

/** The effect that is open, in two versions with a history each. */
export const useDocument = defineStore('document', () => {
  const origin = shallowRef<Origin>({ name: '', kind: '' });
  const history = shallowRef(historyOf<Snapshot>({ effect: { events: [] } }));
  const otherHistory = shallowRef<History<Snapshot>>();
  const version = ref<Version>('A');
  const saved = shallowRef<Snapshot | undefined>(history.value.present);
  /** Typed JSON whose meaning is not clear yet. The effect stays as it was meanwhile. */
  const halfTyped = shallowRef<Inspection>();
  /** Counts the effects opened, for whatever starts afresh with each. */
  const openings = ref(0);
  const everSaved = new WeakSet<Snapshot>();
  let gesture: { name?: string; atMs: number } = { atMs: 0 };

  const snapshot = computed(() => history.value.present);
  const effect = computed(() => snapshot.value.effect);
  const otherEffect = computed(() => otherHistory.value?.present.effect);
  const title = computed(() => (origin.value.file ? withoutExtension(origin.value.name) : origin.value.name));
  const isChanged = computed(() => snapshot.value !== saved.value);
  const isOtherUnsaved = computed(() => {
    const other = otherHistory.value?.present;
    return other !== undefined && other !== saved.value && other !== snapshot.value && !everSaved.has(other);
  });
  const isEdited = computed(() => isChanged.value || halfTyped.value !== undefined);
  const hasUnsavedWork = computed(() => isEdited.value || isOtherUnsaved.value);
  const savedEffect = computed(() => saved.value?.effect);
  const canUndo = computed(() => history.value.past.length > 0);
  const canRedo = computed(() => history.value.future.length > 0);

  const isWithoutHd = useSetting('withoutHd');
  const signal = computed(() => new Signal(effect.value));
  /** What the Play button plays. */
  const played = computed(() => (isWithoutHd.value ? withoutHd(effect.value) : effect.value));
  const playedSignal = computed(() => (isWithoutHd.value ? new Signal(played.value) : signal.value));
  const lengthMs = computed(() => Math.max(signal.value.lengthMs, playedSignal.value.lengthMs));

  function travel(next: History<Snapshot>): void {
    gesture = { atMs: 0 };
    history.value = next;
  }

  function markSaved(to: Origin, what = snapshot.value): void {
    gesture = { atMs: 0 };
    origin.value = to;
    saved.value = what;
    everSaved.add(what);
  }

  function open(opened: Snapshot, from: Origin): void {
    openings.value++;
    version.value = 'A';
    otherHistory.value = undefined;
    travel(historyOf(opened));
    markSaved(from);
  }

  function recover(recovered: Effect, other: Effect | undefined, from: Origin): void {
    open({ effect: recovered }, from);
    otherHistory.value = other && historyOf({ effect: other });
    saved.value = undefined;
  }

  function commit(next: Snapshot, gestureName?: string): void {
    const isSameGesture =
      gestureName !== undefined &&
      gestureName === gesture.name &&
      performance.now() - gesture.atMs < GESTURE_PAUSE_MS;
    history.value = recorded(history.value, next, isSameGesture);
    gesture = { name: gestureName, atMs: performance.now() };
  }

  /** B starts as a copy of A. */
  function switchTo(wanted: Version): void {
    if (wanted === version.value) return;
    const other = otherHistory.value ?? historyOf(snapshot.value);
    version.value = wanted;
    otherHistory.value = history.value;
    travel(other);
  }

  function rename(name: string): void {
    if (name !== origin.value.name) origin.value = { ...origin.value, name };
  }

  const undo = (): void => travel(undone(history.value));
  const redo = (): void => travel(redone(history.value));

  return {
    ...{ origin, title, snapshot, effect, otherEffect, savedEffect, halfTyped, version, openings },
    ...{ isChanged, isEdited, isOtherUnsaved, hasUnsavedWork, canUndo, canRedo },
    ...{ signal, played, playedSignal, lengthMs },
    ...{ open, recover, commit, markSaved, switchTo, rename, undo, redo },
  };
});
