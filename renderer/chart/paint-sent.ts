import type { DeviceProfile } from '../../common/device';
import type { TimeRange } from '../../common/effect/outline';
import { firstIndexWhere } from '../../common/numbers';
import type { Level } from '../../common/playback/levels';
import type { Palette } from '../core/palette';
import type { SentTrace } from '../play-bar/sent-trace';
import type { Frame, ValueLane } from './frame';
import { paintLayer } from './layer';

const MARK_PX = 4;

function strokeSteps(
  context: CanvasRenderingContext2D,
  frame: Frame,
  trace: SentTrace,
  { fromMs, toMs }: TimeRange,
  lane: ValueLane,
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
  const y = frame.yOf(frame.lanesOf('both').at(0) ?? 'frequency', 100) - 2;
  context.beginPath();
  for (let index = firstIndexWhere(timesMs, (timeMs) => timeMs >= fromMs); timesMs[index] <= toMs; index++) {
    const x = frame.xOf(timesMs[index]);
    context.moveTo(x, y);
    context.lineTo(x - MARK_PX, y - 1.5 * MARK_PX);
    context.lineTo(x + MARK_PX, y - 1.5 * MARK_PX);
  }
  context.fill();
}

type Line = [lane: ValueLane, valueOf: (levels: Level[]) => number | undefined];

/** A heavy and a light motor share an event's strength by its frequency, so one lane puts both together again. */
function monoLines(heavy: number, light: number): Line[] {
  const strengthOf = (levels: Level[]): number =>
    Math.hypot(levels[heavy].amplitude, levels[light].amplitude);
  return [
    ['both', (levels) => Math.min(1, strengthOf(levels)) * 100],
    [
      'frequency',
      (levels) =>
        strengthOf(levels) > 0 ? 100 * (levels[light].amplitude / strengthOf(levels)) ** 2 : undefined,
    ],
  ];
}

function linesOf({ motors }: DeviceProfile, frame: Frame): Line[] {
  const [heavy, light] = ['heavy', 'light'].map((wanted) => motors.findIndex(({ kind }) => kind === wanted));
  const isMono = frame.boxes.some(({ lane }) => lane === 'both');
  if (isMono && heavy >= 0 && light >= 0) return monoLines(heavy, light);
  return motors.flatMap(({ kind, side, frequencyRangeHz }, motor): Line[] => {
    if (kind === 'trigger') return [];
    const lines = frame.lanesOf(side).map((lane): Line => [lane, (levels) => levels[motor].amplitude * 100]);
    if (frequencyRangeHz)
      lines.push(['frequency', ({ [motor]: level }) => (level.amplitude ? level.frequency : undefined)]);
    return lines;
  });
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
      context.strokeStyle = palette.sent;
      context.lineWidth = 1.25;
      for (const [lane, valueOf] of trace.profile ? linesOf(trace.profile, frame) : [])
        if (frame.shows(lane)) strokeSteps(context, frame, trace, strip, lane, valueOf);
      context.fillStyle = palette.warn;
      markMerged(context, frame, trace.mergedAtMs, strip);
    },
  );
}
