import { changed, moved, rangeOf, selectedIn, type Selection } from '../../common/edit/edits';
import { withFields, withPoint, withPointLevel } from '../../common/edit/event-edits';
import { snappedMove, type Snapping } from '../../common/edit/snap';
import { curveOf, type Effect, type HapticEvent, slotEndMs } from '../../common/effect/effect';
import type { Frame } from '../chart/frame';
import type { Hit, Place } from './hit-test';

export interface Drag {
  frame: Frame;
  effect: Effect;
  selection: Selection;
  hit: Hit;
  from: Place;
}

function draggedPoint(
  { frame, hit }: Drag,
  event: HapticEvent,
  to: Place,
  snapped: (edgeMs: number) => number,
): HapticEvent {
  if (hit.part !== 'point' || event.type === 'transient') return event;
  const { timeMs } = curveOf(event)[hit.point];
  const placed = withPoint(event, hit.point, { timeMs: timeMs + snapped(event.startMs + timeMs) });
  const value = frame.valueAt(hit.lane, to.y);
  return hit.lane === 'frequency'
    ? withPoint(placed, hit.point, { frequencyShift: value - event.frequency })
    : withPointLevel(placed, hit.point, value);
}

/** The effect as it would be if the drag ended here. It is always made from the effect at the drag's start. */
export function dragged(drag: Drag, to: Place, snapping: Snapping): Effect {
  const { frame, effect, selection, hit, from } = drag;
  const grabbed = effect.events[hit.index];
  const byMs = (to.x - from.x) * frame.msPerPixel;
  const snapped = (...edgesMs: number[]): number =>
    to.x === from.x ? 0 : snappedMove(edgesMs, byMs, snapping);
  const lane = hit.part === 'frequency' ? 'frequency' : grabbed.side;
  const rise = (100 * (to.y - from.y)) / (frame.yOf(lane, 100) - frame.yOf(lane, 0));
  const each = (change: (event: HapticEvent) => HapticEvent, within = effect): Effect =>
    changed(within, selection, change);
  const lengthOf = (event: HapticEvent): number => slotEndMs(event) - event.startMs;

  switch (hit.part) {
    case 'point':
      return each((event) => draggedPoint(drag, event, to, snapped));
    case 'frequency':
      return each((event) => withFields(event, { frequency: event.frequency + rise }));
    case 'intensity': {
      // A transient is all handle, so it follows the pointer both ways.
      const shifted =
        grabbed.type === 'transient' && Math.abs(to.x - from.x) > 3
          ? moved(effect, selection, snapped(grabbed.startMs))
          : effect;
      return each((event) => withFields(event, { intensity: event.intensity + rise }), shifted);
    }
    case 'end': {
      const stepMs = snapped(slotEndMs(grabbed));
      return each((event) => withFields(event, { durationMs: lengthOf(event) + stepMs }));
    }
    case 'start': {
      const stepMs = snapped(grabbed.startMs);
      return each((event) => {
        const startMs = Math.max(0, Math.min(event.startMs + stepMs, slotEndMs(event) - 1));
        return event.type === 'transient'
          ? event
          : withFields(event, { startMs, durationMs: slotEndMs(event) - startMs });
      });
    }
    case 'body': {
      const { fromMs, toMs } = rangeOf(selectedIn(effect, selection));
      const shifted = moved(effect, selection, snapped(fromMs, toMs));
      const side = frame.laneAt(to.y);
      return side && side !== 'frequency' && side !== grabbed.side
        ? each((event) => ({ ...event, side }), shifted)
        : shifted;
    }
  }
}
