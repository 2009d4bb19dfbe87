import {
  Chart,
  type ChartDataset,
  type ChartOptions,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
} from 'chart.js';
import { outlineOf, type TimedSample } from '../../common/effect/outline';
import type { Signal } from '../../common/effect/signal';
import { COLOUR_OF_LANE, faded, type Palette } from '../core/palette';
import { columnFill } from './column-fill';
import type { Frame } from './frame';
import { ticksOf } from './time-ticks';

Chart.register(LineController, LineElement, PointElement, LinearScale, columnFill);

type Dataset = ChartDataset<'line', { x: number; y: number }[]>;

export interface ChartContent {
  frame: Frame;
  signal: Signal;
  /** What the signal was made from, drawn as a dotted line for comparison. */
  original?: Signal;
  /** The height of the times below the lanes. The editor has none, since it has its ruler. */
  axisPx?: number;
  /** The signal is a mix of the events that are drawn over it, with outlines of their own. */
  isBackdrop?: boolean;
  palette: Palette;
}

const RIGHT_SIDE_DASH = [4, 3];

function valueTicksOf(frame: Frame): { value: number; level: number }[] {
  return frame.boxes.flatMap(({ lane, zero, full, isFolded }) => {
    if (isFolded || lane === 'sound') return [];
    const plotPx = zero - full;
    const step = plotPx > 200 ? 25 : plotPx > 56 ? 50 : 100;
    const levels = Array.from({ length: plotPx < 12 ? 1 : 100 / step + 1 }, (_, index) => index * step);
    return levels.map((level) => ({ value: frame.yOf(lane, level), level })).reverse();
  });
}

/** The one y axis counts pixels, so that the lanes are exactly where the frame says, whatever their heights. */
function scalesFor({ frame, palette, axisPx = 0 }: ChartContent): ChartOptions<'line'>['scales'] {
  const ticks = { color: palette.muted, font: { family: palette.font, size: 10 }, autoSkip: false };
  const times = ticksOf(frame).filter(({ label }) => label);
  const values = valueTicksOf(frame);
  const unpadded = { paddingTop: 0, paddingBottom: 0, paddingLeft: 0, paddingRight: 0 };
  return {
    x: {
      type: 'linear',
      min: frame.range.fromMs,
      max: frame.range.toMs,
      afterBuildTicks: (scale) => (scale.ticks = times.map(({ timeMs }) => ({ value: timeMs }))),
      afterFit: (scale) => Object.assign(scale, unpadded, { height: axisPx }),
      // The default formatter loads Intl, which slows the start.
      ticks: { ...ticks, display: axisPx > 0, maxRotation: 0, callback: (_, index) => times[index].label },
      border: { display: false },
      grid: { color: palette.grid, drawTicks: false },
    },
    y: {
      type: 'linear',
      min: 0,
      max: frame.heightPx,
      reverse: true,
      afterBuildTicks: (scale) => (scale.ticks = values.map(({ value }) => ({ value }))),
      afterFit: (scale) => Object.assign(scale, unpadded, { width: frame.left }),
      ticks: { ...ticks, padding: 9, callback: (_, index) => String(values[index].level) },
      border: { display: false },
      grid: {
        drawTicks: false,
        color: ({ index }) => (values[index]?.level === 0 ? palette['line-strong'] : palette.grid),
      },
    },
  };
}

/** In the one lane of a mono effect, either side stands for both. */
function intensitiesOf(
  outline: TimedSample[],
  frame: Frame,
): (Dataset & { lane: 'both' | 'left' | 'right' })[] {
  return frame.lanesOf('both').map((lane) => ({
    lane,
    data: outline.map((sample) => ({
      x: sample.timeMs,
      y: frame.yOf(lane, sample[lane === 'right' ? 'right' : 'left'].intensity),
    })),
  }));
}

function frequenciesOf(outline: TimedSample[], { frame, palette }: ChartContent): Dataset[] {
  if (!frame.shows('frequency')) return [];
  const isMono = frame.boxes.some(({ lane }) => lane === 'both');
  return (['left', 'right'] as const).slice(0, isMono ? 1 : 2).map((side) => ({
    // Silence has no frequency, so the line breaks there.
    data: outline.map(({ timeMs, [side]: tone }) => ({
      x: timeMs,
      y: tone.intensity > 0 ? frame.yOf('frequency', tone.frequency) : NaN,
    })),
    borderColor: palette.frequency,
    // With a corner in every column, a thick line is a smear, and slow to draw.
    borderWidth: outline.length < Math.floor(frame.right - frame.left) ? 2 : 1,
    borderDash: side === 'right' ? RIGHT_SIDE_DASH : [],
  }));
}

function datasetsFor(content: ChartContent): Dataset[] {
  const { frame, signal, original, palette, isBackdrop } = content;
  const columns = Math.ceil(frame.right - frame.left);
  const outline = outlineOf(signal, frame.range, columns);
  const designed = intensitiesOf(outline, frame).map(({ lane, data }) => ({
    data,
    fill: { value: frame.yOf(lane, 0) },
    backgroundColor: faded(palette[COLOUR_OF_LANE[lane]], isBackdrop ? 0.13 : 0.3),
    borderColor: palette[COLOUR_OF_LANE[lane]],
    borderWidth: isBackdrop ? 0 : 1.25,
  }));
  const compared = (original ? intensitiesOf(outlineOf(original, frame.range, columns), frame) : []).map(
    ({ data }) => ({
      data,
      borderColor: palette.muted,
      borderWidth: 1.25,
      borderDash: [2, 2],
    }),
  );
  return [...designed, ...frequenciesOf(outline, content), ...compared];
}

function optionsFor(content: ChartContent): ChartOptions<'line'> {
  const { frame } = content;
  return {
    responsive: false,
    maintainAspectRatio: false,
    animation: false,
    parsing: false,
    events: [],
    layout: { autoPadding: false, padding: { right: frame.widthPx - frame.right } },
    elements: { point: { radius: 0 }, line: { borderJoinStyle: 'round' } },
    scales: scalesFor(content),
  };
}

/** The designed signal in Chart.js. It is drawn when the effect or the view changes, never per frame. */
export class SignalChart {
  private chart?: Chart<'line', Dataset['data']>;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  draw(content: ChartContent): void {
    const { canvas } = this;
    const width = content.frame.widthPx;
    const height = content.frame.heightPx + (content.axisPx ?? 0);
    const data = { datasets: datasetsFor(content) };
    const options = optionsFor(content);
    if (
      this.chart?.width === width &&
      this.chart.height === height &&
      this.chart.currentDevicePixelRatio === devicePixelRatio
    ) {
      Object.assign(this.chart, { data, options }).update('none');
      return;
    }
    // Resizing a chart would draw it twice.
    this.chart?.destroy();
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    this.chart = new Chart(canvas, { type: 'line', data, options });
  }

  destroy(): void {
    this.chart?.destroy();
  }
}
