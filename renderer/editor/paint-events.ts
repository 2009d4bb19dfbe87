import type { Selection } from '../../common/edit/edits';
import { curveOf, type Effect, type HapticEvent, toneAt } from '../../common/effect/effect';
import type { Frame, Lane } from '../chart/frame';
import { faded, type Palette } from '../chart/palette';
import { placeOfPoint, xRangeOf } from './hit-test';

export const HANDLE_PX = 3.5;
/** More handles than this would only be a smear. */
const MAX_HANDLES = 400;

export interface Scene {
  frame: Frame;
  palette: Palette;
  effect: Effect;
  selection: Selection;
  point?: number;
}

function traceTop(path: Path2D, frame: Frame, event: HapticEvent, lane: Lane): void {
  const [left, right] = xRangeOf(frame, event);
  const yAt = (offsetMs: number): number =>
    frame.yOf(lane, toneAt(event, offsetMs)[lane === 'frequency' ? 'frequency' : 'intensity']);
  if (lane === 'frequency') path.moveTo(left, yAt(0));
  else path.lineTo(left, yAt(0));
  for (const point of curveOf(event).keys()) {
    const { x, y } = placeOfPoint(frame, event, point, lane);
    path.lineTo(x, y);
  }
  path.lineTo(right, yAt(Infinity));
}

/** Events narrower than a pixel or two are drawn as one bar for each column, which bounds the work by the width. */
function shapesOf(frame: Frame, events: HapticEvent[]): Path2D {
  const path = new Path2D();
  const bars = new Map<string, { x: number; event: HapticEvent }>();
  for (const event of events) {
    const [left, right] = xRangeOf(frame, event);
    if (right - left < 2) {
      const key = `${event.side}${Math.round(left)}`;
      if (event.intensity >= (bars.get(key)?.event.intensity ?? 0))
        bars.set(key, { x: Math.round(left), event });
      continue;
    }
    path.moveTo(left, frame.yOf(event.side, 0));
    traceTop(path, frame, event, event.side);
    path.lineTo(right, frame.yOf(event.side, 0));
  }
  for (const { x, event } of bars.values()) {
    path.moveTo(x + 0.5, frame.yOf(event.side, 0));
    path.lineTo(x + 0.5, frame.yOf(event.side, event.intensity));
  }
  return path;
}

function paintHandle(context: CanvasRenderingContext2D, x: number, y: number, fill: string): void {
  context.beginPath();
  context.arc(x, y, HANDLE_PX, 0, 2 * Math.PI);
  context.fillStyle = fill;
  context.fill();
  context.stroke();
}

function paintSelected(
  context: CanvasRenderingContext2D,
  { frame, palette, selection, point }: Scene,
  events: HapticEvent[],
): void {
  const frequencies = new Path2D();
  const boxes = new Path2D();
  for (const event of events) {
    const [left, right] = xRangeOf(frame, event);
    const top = frame.yOf(event.side, event.intensity);
    traceTop(frequencies, frame, event, 'frequency');
    boxes.rect(left, top, right - left, frame.yOf(event.side, 0) - top);
  }
  context.lineWidth = 3;
  context.stroke(frequencies);
  context.lineWidth = 1;
  context.setLineDash([3, 3]);
  context.stroke(boxes);
  context.setLineDash([]);
  context.lineWidth = 1.5;
  for (const event of events) {
    const [left, right] = xRangeOf(frame, event);
    context.fillStyle = palette.accent;
    context.fillRect((left + right) / 2 - 4.5, frame.yOf(event.side, event.intensity) - 2, 9, 4);
    if (
      selection.length > 1 ||
      curveOf(event).length > MAX_HANDLES * Math.max(1, (right - left) / (frame.right - frame.left))
    )
      continue;
    for (const lane of [event.side, 'frequency'] as const) {
      for (const index of curveOf(event).keys()) {
        const { x, y } = placeOfPoint(frame, event, index, lane);
        if (x >= frame.left - HANDLE_PX && x <= frame.right + HANDLE_PX)
          paintHandle(context, x, y, index === point ? palette.text : palette.surface);
      }
    }
  }
}

/** Draws each event that touches the strip in its own lane, and the selected ones with their handles. */
export function paintEvents(
  context: CanvasRenderingContext2D,
  scene: Scene,
  fromX: number,
  toX: number,
): void {
  const { frame, palette, effect } = scene;
  const selection = new Set(scene.selection);
  const plain: HapticEvent[] = [];
  const selected: HapticEvent[] = [];
  effect.events.forEach((event, index) => {
    const [left, right] = xRangeOf(frame, event);
    if (right >= fromX - 2 * HANDLE_PX && left <= toX + 2 * HANDLE_PX)
      (selection.has(index) ? selected : plain).push(event);
  });
  context.lineJoin = 'round';
  for (const [events, opacity] of [
    [plain, 0.22],
    [selected, 0.55],
  ] as const) {
    const shapes = shapesOf(frame, events);
    context.fillStyle = faded(palette.accent, opacity);
    context.strokeStyle =
      events === plain && selection.size > 0 ? faded(palette.accent, 0.55) : palette.accent;
    context.fill(shapes);
    context.stroke(shapes);
  }
  if (selection.size <= MAX_HANDLES) paintSelected(context, scene, selected);
}
