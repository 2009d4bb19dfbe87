import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { type Effect, onSide } from '../../common/effect/effect';
import { Signal } from '../../common/effect/signal';
import { withoutHd } from '../../common/effect/without-hd';
import type { Reading } from '../../common/formats/reading';
import { withoutExtension } from '../../common/formats/targets';
import type { FileRef } from '../../common/ipc/contract';
import { useSetting } from './settings';

/** Where the open effect came from. */
export interface Origin {
  name: string;
  /** Such as "Preset" or a format's name. */
  kind: string;
  file?: FileRef;
  presetId?: string;
  reading?: Reading;
}

/** The effect that is open. */
export const useDocument = defineStore('document', () => {
  const origin = shallowRef<Origin>({ name: '', kind: '' });
  const effect = shallowRef<Effect>({ events: [] });
  const title = computed(() => (origin.value.file ? withoutExtension(origin.value.name) : origin.value.name));
  const signal = computed(() => new Signal(effect.value));
  const isWithoutHd = useSetting('withoutHd');
  /** What the Play button plays. */
  const played = computed(() => (isWithoutHd.value ? withoutHd(effect.value) : effect.value));
  const playedSignal = computed(() => (isWithoutHd.value ? new Signal(played.value) : signal.value));
  const lengthMs = computed(() => Math.max(signal.value.lengthMs, playedSignal.value.lengthMs));
  const playsOnLeftAlone = computed(
    () => !!origin.value.reading?.loneLeftChannel && effect.value.events.every(({ side }) => side === 'left'),
  );

  function open(opened: Effect, from: Origin): void {
    origin.value = from;
    effect.value = opened;
  }

  function rename(name: string): void {
    if (name !== origin.value.name) origin.value = { ...origin.value, name };
  }

  function moveToBothSides(): void {
    effect.value = onSide(effect.value, 'both');
  }

  return {
    origin,
    title,
    effect,
    signal,
    played,
    playedSignal,
    lengthMs,
    playsOnLeftAlone,
    open,
    rename,
    moveToBothSides,
  };
});
