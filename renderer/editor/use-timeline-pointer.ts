import { useEventListener } from '@vueuse/core';
import { type Ref, ref, shallowRef } from 'vue';
import { newEvent } from '../../common/edit/edits';
import { edgesOfOthers, type Snapping } from '../../common/edit/snap';
import { clamp } from '../../common/numbers';
import type { Frame } from '../chart/frame';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';
import { useSettings } from '../window/settings-store';
import { dragged } from './drag-edit';
import { useEditor } from './editor-store';
import { eventsInBox, type Hit, hitTest, type Place } from './hit-test';

/** A press that moves no further than this is a click. */
const CLICK_PX = 3;
const SNAP_REACH_PX = 6;
const NO_SNAPPING: Snapping = { gridMs: 1, neighboursMs: new Float64Array(), reachMs: 0 };
const CURSORS: Record<Hit['part'], string> = {
  body: 'grab',
  start: 'ew-resize',
  end: 'ew-resize',
  intensity: 'ns-resize',
  frequency: 'ns-resize',
  point: 'move',
};

interface Gesture {
  move(to: Place, event: PointerEvent): void;
  release?(): unknown;
  click?(): unknown;
}

export type Box = { from: Place; to: Place };

/** Turns the pointer on the chart into selections, edits, seeks and loop ranges. */
export function useTimelinePointer(
  element: Readonly<Ref<HTMLElement | null>>,
  frame: Ref<Frame | undefined>,
): { box: Ref<Box | undefined>; cursor: Ref<string> } {
  const tabs = useTabs();
  const editor = useEditor();
  const playBar = usePlayBar();
  const settings = useSettings();
  const box = shallowRef<Box>();
  const cursor = ref('');
  let pressed: { from: Place; gesture: Gesture; hasMoved: boolean } | undefined;

  function placeOf({ clientX, clientY }: MouseEvent): Place {
    const { left = 0, top = 0 } = element.value?.getBoundingClientRect() ?? {};
    return { x: clientX - left, y: clientY - top };
  }

  const timeAt = (within: Frame, x: number): number =>
    Math.round(clamp(within.timeAt(x), within.range.fromMs, within.range.toMs));

  function editing(within: Frame, hit: Hit, from: Place, isExtending: boolean): Gesture {
    const wasSelected = editor.selection.includes(hit.index);
    const others = editor.selection.filter((index) => index !== hit.index);
    if (hit.part === 'point') editor.select([hit.index], hit.point);
    else editor.select(wasSelected ? editor.selection : [...(isExtending ? others : []), hit.index]);
    const drag = { frame: within, effect: tabs.active.effect, selection: editor.selection, hit, from };
    const { gridMs, snapsToNeighbours, playsAfterDrag } = settings.current;
    const neighboursMs = snapsToNeighbours
      ? Float64Array.from(edgesOfOthers(drag.effect, drag.selection)).sort()
      : NO_SNAPPING.neighboursMs;
    const snapping = { gridMs, neighboursMs, reachMs: SNAP_REACH_PX * within.msPerPixel };
    return {
      move(to, { altKey }) {
        // An undo or a reload in mid-drag has taken away what was grabbed.
        if (drag.effect !== tabs.active.effect) return;
        editor.draft = dragged(drag, to, altKey ? NO_SNAPPING : snapping);
      },
      release() {
        if (editor.draft) editor.commit(editor.draft);
        if (playsAfterDrag && !playBar.isPlaying) void editor.feelSelection();
      },
      click() {
        if (wasSelected && hit.part !== 'point') editor.select(isExtending ? others : [hit.index]);
      },
    };
  }

  function selecting(within: Frame, from: Place, isExtending: boolean): Gesture {
    const kept = isExtending ? editor.selection : [];
    return {
      move(to) {
        box.value = { from, to };
        editor.select([...new Set([...kept, ...eventsInBox(within, tabs.active.effect, from, to)])]);
      },
      click() {
        editor.select(kept);
        return playBar.seek(timeAt(within, from.x));
      },
    };
  }

  function looping(within: Frame, from: Place): Gesture {
    return {
      move: ({ x }) =>
        playBar.loop({
          fromMs: timeAt(within, Math.min(x, from.x)),
          toMs: timeAt(within, Math.max(x, from.x)),
        }),
      click: () => playBar.seek(timeAt(within, from.x)),
    };
  }

  function finish(): void {
    editor.draft = undefined;
    box.value = undefined;
    pressed = undefined;
  }

  useEventListener(element, 'pointerdown', (event) => {
    const within = frame.value;
    // With Ctrl or Cmd the chart pans.
    if (!within || event.button !== 0 || event.ctrlKey || event.metaKey) return;
    // A value that is still being typed belongs to the selection as it is now.
    element.value?.focus();
    const from = placeOf(event);
    const hit = hitTest(within, tabs.active.effect, editor.selection, from);
    const onEmpty = (): Gesture =>
      from.y > within.bottom ? looping(within, from) : selecting(within, from, event.shiftKey);
    pressed = {
      from,
      gesture: hit ? editing(within, hit, from, event.shiftKey) : onEmpty(),
      hasMoved: false,
    };
    element.value?.setPointerCapture(event.pointerId);
  });

  useEventListener(element, 'pointermove', (event) => {
    const to = placeOf(event);
    if (pressed) {
      pressed.hasMoved ||= Math.hypot(to.x - pressed.from.x, to.y - pressed.from.y) > CLICK_PX;
      if (pressed.hasMoved) pressed.gesture.move(to, event);
    } else if (frame.value) {
      const hit = hitTest(frame.value, tabs.active.effect, editor.selection, to);
      cursor.value = hit ? CURSORS[hit.part] : to.y > frame.value.bottom ? 'text' : '';
    }
  });

  useEventListener(element, 'pointerup', () => {
    void (pressed?.hasMoved ? pressed.gesture.release?.() : pressed?.gesture.click?.());
    finish();
  });
  useEventListener(element, 'pointercancel', finish);
  useEventListener('keydown', ({ key }) => {
    if (key === 'Escape') finish();
  });

  useEventListener(element, 'dblclick', (event) => {
    const within = frame.value;
    const place = placeOf(event);
    const lane = within?.laneAt(place.y);
    if (!within || !lane) return;
    const hit = hitTest(within, tabs.active.effect, editor.selection, place);
    const timeMs = timeAt(within, place.x);
    if (hit?.part === 'point') editor.removePoint(hit.point);
    else if (hit) editor.addPoint(timeMs - tabs.active.effect.events[hit.index].startMs);
    else if (lane !== 'frequency')
      editor.insert(
        [newEvent(event.shiftKey ? 'continuous' : 'transient', timeMs, lane, within.valueAt(lane, place.y))],
        0,
      );
  });

  return { box, cursor };
}
