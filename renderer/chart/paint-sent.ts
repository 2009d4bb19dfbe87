import type { TimeRange } from '../../common/effect/outline';
import { firstIndexWhere } from '../../common/numbers';
import type { Level } from '../../common/playback/levels';
import type { Frame, Lane } from './frame';
import { paintLayer } from './layer';
import type { Palette } from './palette';
import type { SentTrace } from './sent-trace';

const MARK_PX = 4;

function strokeSteps(
  context: CanvasRenderingContext2D,
  frame: Frame,
  trace: SentTrace,
  { fromMs, toMs }: TimeRange,
  lane: Lane,
  valueOf: (levels: Level[]) => number | undefined,
): void {
  const { points } = trace;
  let isDown = false;
  context.beginPath();
  const first = Math.max(0, firstIndexWhere(points, (point) => point.positionMs >= fromMs) - 1);
  for (let index = first; index < points.length && points[index].positionMs <= toMs; index++) {
    const { positionMs, levels } = points[index];
    const value = levels && valueOf(levels);
    if (value !== undefined) {
      const y = frame.yOf(lane, value);
      if (isDown) context.lineTo(frame.xOf(positionMs), y);
      else context.moveTo(frame.xOf(positionMs), y);
      context.lineTo(frame.xOf(points[index + 1]?.positionMs ?? trace.endMs), y);
    }
    isDown = value !== undefined;
  }
  context.stroke();
}

function markMerged(
  context: CanvasRenderingContext2D,
  frame: Frame,
  timesMs: number[],
  { fromMs, toMs }: TimeRange,
): void {
  const y = frame.lanes.left.full - 2;
  context.beginPath();
  for (let index = firstIndexWhere(timesMs, (timeMs) => timeMs >= fromMs); timesMs[index] <= toMs; index++) {
    const x = frame.xOf(timesMs[index]);
    context.moveTo(x, y);
    context.lineTo(x - MARK_PX, y - 1.5 * MARK_PX);
    context.lineTo(x + MARK_PX, y - 1.5 * MARK_PX);
  }
  context.fill();
}

/** Repaints only what has changed, so that a frame costs the same however long the effect is. */
export function paintSent(
  box: HTMLElement,
  frame: Frame,
  trace: SentTrace,
  palette: Palette,
  changed: TimeRange,
): void {
  // A mark stands where its transient began, which can be a slow pad's gap away from the report.
  const marginPx = (trace.profile?.gapMs ?? 0) / frame.msPerPixel + MARK_PX + 1;
  paintLayer(
    box,
    frame,
    frame.xOf(changed.fromMs) - marginPx,
    frame.xOf(changed.toMs) + marginPx,
    (context, fromX, toX) => {
      const strip = { fromMs: frame.timeAt(fromX - MARK_PX), toMs: frame.timeAt(toX + MARK_PX) };
      context.strokeStyle = palette.text;
      context.lineWidth = 1.25;
      trace.profile?.motors.forEach(({ kind, side, frequencyRangeHz }, motor) => {
        if (kind === 'trigger') return;
        for (const lane of side === 'both' ? (['left', 'right'] as const) : [side]) {
          strokeSteps(context, frame, trace, strip, lane, (levels) => levels[motor].amplitude * 100);
        }
        if (!frequencyRangeHz) return;
        strokeSteps(context, frame, trace, strip, 'frequency', ({ [motor]: level }) =>
          level.amplitude ? level.frequency : undefined,
        );
      });
      context.fillStyle = palette.warn;
      markMerged(context, frame, trace.mergedAtMs, strip);
    },
  );
}
