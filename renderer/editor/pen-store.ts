import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { drawn, extended, type PenPoint, type Stroke } from '../../common/edit/freehand';
import { clamp } from '../../common/numbers';
import { useLanes } from '../chart/lanes-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';
import { useEditor } from './editor-store';

const KEY_STEP = { timeMs: 20, value: 5 };

/** Freehand drawing, by pointer or by keys. A stroke is one step, made when the pen is lifted. */
export const usePen = defineStore('pen', () => {
  const tabs = useTabs();
  const editor = useEditor();
  const playBar = usePlayBar();
  const lanes = useLanes();
  const isHeld = ref(false);
  const stroke = shallowRef<Stroke>();
  const tip = shallowRef<PenPoint>();

  function drawTo(lane: Stroke['lane'], point: PenPoint): void {
    stroke.value = extended(stroke.value ?? { lane, points: [] }, tip.value, point);
    tip.value = point;
  }

  /** The first key puts the pen down at the playhead, in the lane of the selected event. */
  function drawBy(x: number, y: number, isFrequency: boolean): void {
    const side = editor.selected.at(0)?.side ?? 'both';
    const lane = isFrequency ? 'frequency' : lanes.areSided ? side : 'both';
    if (!tip.value) drawTo(lane, { timeMs: Math.round(playBar.positionMs), value: 50 });
    const { timeMs = 0, value = 0 } = tip.value ?? {};
    drawTo(lane, {
      timeMs: Math.max(0, timeMs + x * KEY_STEP.timeMs),
      value: clamp(value + y * KEY_STEP.value, 0, 100),
    });
  }

  function cancel(): void {
    stroke.value = undefined;
    tip.value = undefined;
  }

  function lift(): void {
    const { effect, selection } = tabs.active;
    if (stroke.value) editor.take(drawn(effect, selection, stroke.value));
    cancel();
  }

  watch([isHeld, () => tabs.active], cancel, { flush: 'sync' });
  return { isHeld, stroke, tip, drawTo, drawBy, lift, cancel };
});
