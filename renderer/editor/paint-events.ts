import type { Selection } from '../../common/edit/edits';
import { byEvent, type PointRef } from '../../common/edit/points';
import {
  curveOf,
  type Effect,
  type HapticEvent,
  type Side,
  SIDES,
  slotEndMs,
  toneAt,
} from '../../common/effect/effect';
import type { Frame, ValueLane } from '../chart/frame';
import { COLOUR_OF_LANE, faded, type Palette } from '../core/palette';
import { lanesOfEvent, placeOfPoint, showsPoints, xRangeOf } from './hit-test';

/** The farthest that anything is drawn beside its event. */
export const OVERHANG_PX = 9;
const HANDLE_PX = 3.5;
const HEAD_PX = 4.5;
/** Closer than this, heads and handles would only be a smear. */
const LEAST_ROOM_PX = 2;
const THIN_OUTLINE_BELOW_PX = 12;

export interface Scene {
  frame: Frame;
  palette: Palette;
  effect: Effect;
  selection: Selection;
  points: readonly PointRef[];
  /** A phone's version of the effect is shown, so the design steps back to an outline. */
  isOutlined: boolean;
}

function addDot(path: Path2D, x: number, y: number, radiusPx: number): void {
  path.moveTo(x + radiusPx, y);
  path.arc(x, y, radiusPx, 0, 2 * Math.PI);
}

function traceTop(path: Path2D, frame: Frame, event: HapticEvent, lane: ValueLane): void {
  const [left, right] = xRangeOf(frame, event);
  const yAt = (offsetMs: number): number =>
    frame.yOf(lane, toneAt(event, offsetMs)[lane === 'frequency' ? 'frequency' : 'intensity']);
  if (lane === 'frequency') path.moveTo(left, yAt(0));
  else path.lineTo(left, yAt(-1));
  for (const point of curveOf(event).keys()) {
    const { x, y } = placeOfPoint(frame, event, point, lane);
    path.lineTo(x, y);
  }
  path.lineTo(right, yAt(Infinity));
}

/** Of what falls in one column of pixels only the strongest is drawn, which bounds the work by the width. */
function strongestByColumn(frame: Frame, events: HapticEvent[]): Map<number, HapticEvent> {
  const columns = new Map<number, HapticEvent>();
  for (const event of events) {
    const x = Math.round(frame.xOf(event.startMs));
    if (event.intensity >= (columns.get(x)?.intensity ?? 0)) columns.set(x, event);
  }
  return columns;
}

function paintContinuous(
  context: CanvasRenderingContext2D,
  frame: Frame,
  events: HapticEvent[],
  lane: Side,
): void {
  const isWide = (event: HapticEvent): boolean =>
    event.type === 'continuous' && event.durationMs >= LEAST_ROOM_PX * frame.msPerPixel;
  const zero = frame.yOf(lane, 0);
  // One path for all of them would take far longer to draw without a GPU.
  for (const event of events.filter(isWide)) {
    const [left, right] = xRangeOf(frame, event);
    const shape = new Path2D();
    shape.moveTo(left, zero);
    traceTop(shape, frame, event, lane);
    shape.lineTo(right, zero);
    context.lineWidth = right - left < THIN_OUTLINE_BELOW_PX ? 1 : 1.5;
    context.fill(shape);
    context.stroke(shape);
  }
  context.lineWidth = 1.5;
  const narrow = events.filter((event) => !isWide(event));
  context.fillStyle = faded(context.strokeStyle as string, 0.6);
  for (const [x, { intensity }] of strongestByColumn(frame, narrow))
    context.fillRect(x, zero, 1, frame.yOf(lane, intensity) - zero);
}

/** A tap is a stem with a head. */
function paintTaps(
  context: CanvasRenderingContext2D,
  { frame, palette }: Scene,
  taps: HapticEvent[],
  lane: ValueLane,
  isSelected: boolean,
): void {
  const isRoomy = frame.msPerPixel < 40;
  const headPx = !isRoomy ? 1.5 : lane === 'frequency' ? 3 : HEAD_PX;
  const heads = new Path2D();
  const rings = new Path2D();
  context.fillStyle = context.strokeStyle;
  for (const [x, tap] of strongestByColumn(frame, taps)) {
    const y = frame.yOf(lane, lane === 'frequency' ? tap.frequency : tap.intensity);
    if (lane !== 'frequency')
      context.fillRect(isRoomy ? x - 1 : x, y, isRoomy ? 2 : 1, frame.yOf(lane, 0) - y);
    if (isRoomy) addDot(heads, x, y, headPx);
    else heads.rect(x - 1, y - 1, 3, 3);
    if (isSelected && isRoomy) addDot(rings, x, y, headPx + 2);
  }
  context.fill(heads);
  context.strokeStyle = palette.text;
  context.stroke(rings);
}

function paintGroup(
  context: CanvasRenderingContext2D,
  scene: Scene,
  events: HapticEvent[],
  isSelected: boolean,
): void {
  const { frame, palette } = scene;
  const isDimmed = !isSelected && (scene.selection.length > 0 || scene.isOutlined);
  const taps = events.filter(({ type }) => type === 'transient');
  const continuous = events.filter(({ type }) => type === 'continuous');
  context.lineWidth = 1.5;
  for (const side of SIDES) {
    const colour = palette[COLOUR_OF_LANE[side]];
    const isOwn = (event: HapticEvent): boolean => event.side === side;
    for (const lane of frame.lanesOf(side)) {
      context.globalAlpha = isDimmed ? 0.65 : 1;
      context.fillStyle = faded(colour, scene.isOutlined ? 0 : isSelected ? 0.34 : 0.14);
      context.strokeStyle = colour;
      paintContinuous(context, frame, continuous.filter(isOwn), lane);
      paintTaps(context, scene, taps.filter(isOwn), lane, isSelected);
    }
  }
  context.globalAlpha = 1;
  if (!frame.shows('frequency')) return;
  context.strokeStyle = palette.frequency;
  if (isSelected) {
    const lines = new Path2D();
    for (const event of strongestByColumn(frame, continuous).values())
      traceTop(lines, frame, event, 'frequency');
    context.lineWidth = 3.5;
    context.stroke(lines);
    context.lineWidth = 1.5;
  }
  paintTaps(context, scene, taps, 'frequency', isSelected);
}

function paintPoints(
  context: CanvasRenderingContext2D,
  { frame, palette, effect, selection, points }: Scene,
  fromX: number,
  toX: number,
): void {
  const chosen = byEvent(points);
  for (const index of selection) {
    const event = effect.events[index];
    const [left, right] = xRangeOf(frame, event);
    const isCrowded = curveOf(event).length * LEAST_ROOM_PX > right - left;
    for (const lane of lanesOfEvent(frame, event)) {
      for (const point of curveOf(event).keys()) {
        const { x, y } = placeOfPoint(frame, event, point, lane);
        const isChosen = chosen.get(index)?.has(point) ?? false;
        if (x < fromX || x > toX || (isCrowded && !isChosen)) continue;
        context.beginPath();
        context.arc(x, y, isChosen ? HANDLE_PX + 1 : HANDLE_PX, 0, 2 * Math.PI);
        context.fillStyle = isChosen ? palette.text : palette.surface;
        context.strokeStyle = palette[COLOUR_OF_LANE[lane === 'frequency' ? lane : event.side]];
        context.fill();
        context.stroke();
      }
    }
  }
}

/** Draws each event that touches the strip, and the selected ones with their points. */
export function paintEvents(
  context: CanvasRenderingContext2D,
  scene: Scene,
  fromX: number,
  toX: number,
): void {
  const { frame, effect } = scene;
  const selection = new Set(scene.selection);
  const fromMs = frame.timeAt(fromX - OVERHANG_PX);
  const toMs = frame.timeAt(toX + OVERHANG_PX);
  const plain: HapticEvent[] = [];
  const selected: HapticEvent[] = [];
  effect.events.forEach((event, index) => {
    if (slotEndMs(event) >= fromMs && event.startMs <= toMs)
      (selection.has(index) ? selected : plain).push(event);
  });
  context.lineJoin = 'round';
  paintGroup(context, scene, plain, false);
  paintGroup(context, scene, selected, true);
  if (showsPoints(scene.selection)) paintPoints(context, scene, fromX - OVERHANG_PX, toX + OVERHANG_PX);
}
