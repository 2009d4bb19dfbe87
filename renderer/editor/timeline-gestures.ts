import type { Ref } from 'vue';
import { newEvent, rangeOf, selectedIn } from '../../common/edit/edits';
import { isSamePoint } from '../../common/edit/points';
import { snappedTime } from '../../common/edit/snap';
import type { Frame, Place } from '../chart/frame';
import { useView } from '../chart/view-store';
import type { Gesture } from '../controls/follow-pointer';
import { useSettings } from '../core/settings-store';
import { usePlayBar } from '../play-bar/play-bar-store';
import { useTabs } from '../tabs/tabs-store';
import { dragged } from './drag-edit';
import { useEditor } from './editor-store';
import { type Box, eventsInBox, type Hit, hitTest, pointsInBox, xRangeOf } from './hit-test';
import { usePen } from './pen-store';
import { snappingFor } from './snapping';
import { useTools } from './tools-store';

/** A press on the timeline. */
export interface Press {
  frame: Frame;
  down: MouseEvent;
  placeOf(this: void, event: MouseEvent): Place;
}

function feelAfterDrag(): void {
  if (useSettings().current.playsAfterDrag && !usePlayBar().isPlaying) void useEditor().feelSelection();
}

/** Selects what was pressed. What it returns narrows or toggles that, if the press turns out to be a click. */
function selectPressed(hit: Hit, isExtending: boolean): () => void {
  const tab = useTabs().active;
  const { selection, points } = tab;
  if (hit.part === 'point') {
    const pressed = { event: hit.index, point: hit.point };
    const others = points.filter((point) => !isSamePoint(point, pressed));
    const wasSelected = others.length < points.length;
    if (!wasSelected) tab.select(selection, [...(isExtending ? others : []), pressed]);
    return () =>
      tab.select(selection, wasSelected && isExtending ? others : isExtending ? tab.points : [pressed]);
  }
  const others = selection.filter((index) => index !== hit.index);
  const wasSelected = others.length < selection.length;
  tab.select(wasSelected ? selection : [...(isExtending ? others : []), hit.index]);
  return () => {
    if (wasSelected) tab.select(isExtending ? others : [hit.index]);
  };
}

function editing({ frame, down, placeOf }: Press, hit: Hit): Gesture {
  const editor = useEditor();
  const click = selectPressed(hit, down.shiftKey);
  const { effect, selection, points } = useTabs().active;
  const drag = { frame, effect, selection, points, hit, from: placeOf(down) };
  const snapping = snappingFor(frame, effect, { selection });
  return {
    move: (event) => editor.sketch(effect, () => dragged(drag, placeOf(event), snapping(event))),
    release() {
      editor.commitDraft();
      feelAfterDrag();
    },
    click,
    end: editor.dropDraft,
  };
}

/** A box takes points of the selected events, unless it reaches an event that lies beside those. */
function selecting({ frame, down, placeOf }: Press, shownBox: Ref<Box | undefined>): Gesture {
  const tab = useTabs().active;
  const { effect, selection, points } = tab;
  const from = placeOf(down);
  const { fromMs, toMs } = rangeOf(selectedIn(effect, selection));
  const liesBeside = (index: number): boolean => {
    const [left, right] = xRangeOf(frame, effect.events[index]);
    return right <= frame.xOf(fromMs) || left >= frame.xOf(toMs);
  };
  return {
    move(event) {
      if (effect !== tab.effect) return;
      const box = { from, to: placeOf(event) };
      const events = eventsInBox(frame, effect, box);
      const caught = events.some(liesBeside) ? [] : pointsInBox(frame, effect, selection, box);
      const kept = points.filter(
        (point) => down.shiftKey && !caught.some((other) => isSamePoint(point, other)),
      );
      shownBox.value = box;
      if (caught.length > 0) tab.select(selection, [...kept, ...caught]);
      else tab.select([...new Set([...(down.shiftKey ? selection : []), ...events])]);
    },
    click() {
      if (!down.shiftKey) tab.select([]);
    },
    end: () => (shownBox.value = undefined),
  };
}

function drawing({ frame, down, placeOf }: Press): Gesture {
  const pen = usePen();
  const lane = frame.laneAt(placeOf(down).y);
  if (!lane) return {};
  const move = (event: MouseEvent): void => {
    const { x, y } = placeOf(event);
    pen.drawTo(lane, { timeMs: frame.shownTimeAt(x), value: frame.valueAt(lane, y) });
  };
  pen.cancel();
  move(down);
  return {
    move,
    release() {
      pen.lift();
      feelAfterDrag();
    },
    end: pen.cancel,
  };
}

function panning({ frame, down }: Press): Gesture {
  return {
    move: ({ clientX }) => useView().panTo(frame.range.fromMs + (down.clientX - clientX) * frame.msPerPixel),
  };
}

export function hitOf({ frame, down, placeOf }: Press, reachesPeak = false): Hit | undefined {
  const { effect, selection } = useTabs().active;
  return hitTest(frame, effect, selection, placeOf(down), reachesPeak);
}

export function snappedTimeOf({ frame, down, placeOf }: Press): number {
  return snappedTime(frame.shownTimeAt(placeOf(down).x), snappingFor(frame, useTabs().active.effect)(down));
}

/** What a press starts. None of these moves the playhead, which only the ruler does. */
export function gestureOf(press: Press, shownBox: Ref<Box | undefined>): Gesture {
  const { button, ctrlKey, metaKey } = press.down;
  if (button === 1 || ctrlKey || metaKey) return panning(press);
  if (usePen().isHeld) return drawing(press);
  const hit = hitOf(press);
  return hit ? editing(press, hit) : selecting(press, shownBox);
}

/** Deletes a point, adds one to an event, or adds an event, at the height of the pointer. */
export function doubleClick(press: Press): void {
  const { frame, down, placeOf } = press;
  const tools = useTools();
  const { y } = placeOf(down);
  const lane = frame.laneAt(y);
  if (!lane || usePen().isHeld) return;
  const tab = useTabs().active;
  const value = frame.valueAt(lane, y);
  const hit = down.shiftKey ? undefined : hitOf(press, true);
  const atMs = snappedTimeOf(press);
  if (hit?.part === 'point') {
    tab.select(tab.selection, [{ event: hit.index, point: hit.point }]);
    tools.remove();
  } else if (hit && tab.effect.events[hit.index].type === 'continuous') {
    tools.addPointTo(hit.index, atMs, lane === 'frequency' ? { frequency: value } : { intensity: value });
  } else if (!hit && lane !== 'frequency') {
    tools.insert([newEvent(down.shiftKey ? 'continuous' : 'transient', 0, lane, value)], atMs);
  }
}
