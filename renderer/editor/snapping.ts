import type { Selection } from '../../common/edit/edits';
import { edgesOfOthers, type Snapping } from '../../common/edit/snap';
import type { Effect } from '../../common/effect/effect';
import type { Frame } from '../chart/frame';
import { useSettings } from '../core/settings-store';

const REACH_PX = 6;
const NO_SNAPPING: Snapping = { gridMs: 1, neighboursMs: new Float64Array(), reachMs: 0 };

/** What is being moved attracts nothing. */
interface Moving {
  selection?: Selection;
  exceptMs?: number;
}

/** Times snap to markers, to the end, to other events and to the grid. What it returns turns that off under Alt. */
export function snappingFor(
  frame: Frame,
  effect: Effect,
  { selection = [], exceptMs }: Moving = {},
): (keys: { altKey: boolean }) => Snapping {
  const { gridMs, snapsToNeighbours } = useSettings().current;
  const { markers = [], lengthMs = 0 } = effect;
  const landmarksMs = [lengthMs, ...markers.map(({ timeMs }) => timeMs)].filter(
    (timeMs) => timeMs !== exceptMs,
  );
  const edgesMs = snapsToNeighbours ? edgesOfOthers(effect, selection) : [];
  const neighboursMs = Float64Array.from([...landmarksMs, ...edgesMs]).sort();
  return ({ altKey }) =>
    altKey ? NO_SNAPPING : { gridMs, neighboursMs, reachMs: REACH_PX * frame.msPerPixel };
}
