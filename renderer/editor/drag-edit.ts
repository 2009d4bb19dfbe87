import { changed, moved, rangeOf, selectedIn, type Selection } from '../../common/edit/edits';
import { withFields } from '../../common/edit/event-edits';
import { cornerOfPoint, movedPoints, type PointRef, withPointValues } from '../../common/edit/points';
import { snappedMove, type Snapping } from '../../common/edit/snap';
import { type Effect, type HapticEvent, slotEndMs } from '../../common/effect/effect';
import type { Frame, Place } from '../chart/frame';
import type { Hit } from './hit-test';

export interface Drag {
  frame: Frame;
  effect: Effect;
  selection: Selection;
  points: readonly PointRef[];
  hit: Hit;
  from: Place;
}

/** The effect as it would be if the drag ended here. It is always made from the effect at the drag's start. */
export function dragged(drag: Drag, to: Place, snapping: Snapping): Effect {
  const { frame, effect, selection, points, hit, from } = drag;
  const grabbed = effect.events[hit.index];
  const byMs = (to.x - from.x) * frame.msPerPixel;
  const snapped = (...edgesMs: number[]): number =>
    to.x === from.x ? 0 : snappedMove(edgesMs, byMs, snapping);
  const rise = frame.riseAt(hit.lane, to.y) - frame.riseAt(hit.lane, from.y);
  const each = (change: (event: HapticEvent) => HapticEvent, within = effect): Effect =>
    changed(within, selection, change);
  const lengthOf = (event: HapticEvent): number => slotEndMs(event) - event.startMs;

  switch (hit.part) {
    case 'point': {
      const { timeMs } = cornerOfPoint(effect, { event: hit.index, point: hit.point });
      const placed = movedPoints(effect, points, snapped(timeMs));
      if (to.y === from.y) return placed;
      return withPointValues(
        placed,
        points,
        hit.lane === 'frequency' ? 'frequency' : 'intensity',
        (value) => value + rise,
      );
    }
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
      return side && side !== 'frequency' && side !== hit.lane
        ? each((event) => ({ ...event, side }), shifted)
        : shifted;
    }
  }
}
