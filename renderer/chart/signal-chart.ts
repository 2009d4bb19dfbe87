import {
  Chart,
  type ChartDataset,
  type ChartOptions,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
} from 'chart.js';
import zoomPlugin from 'chartjs-plugin-zoom';
import { outlineOf, type TimedSample, type TimeRange } from '../../common/effect/outline';
import type { Signal } from '../../common/effect/signal';
import { roundTo } from '../../common/numbers';
import { Frame, type Lane, type LaneBox, LANES } from './frame';
import { faded, type Palette } from './palette';

Chart.register(LineController, LineElement, PointElement, LinearScale, Filler, zoomPlugin);

type Dataset = ChartDataset<'line', { x: number; y: number }[]>;
type Scales = NonNullable<ChartOptions<'line'>['scales']>;

/** Each lane keeps this many pixels above 100 for its name. */
const HEADROOM_PX = 22;
const AXIS_PX = 36;
/** A lower lane has no room for a middle tick. */
const ROOMY_LANE_PX = 64;
const RIGHT_SIDE_DASH = [4, 3];

function formatTick(timeMs: number, { toMs }: TimeRange): string {
  return toMs < 1000 ? `${roundTo(timeMs, 1)} ms` : `${roundTo(timeMs / 1000, 3)} s`;
}

function scalesFor(laneNames: Lane[], range: TimeRange, heightPx: number, palette: Palette): Scales {
  const ticks = { color: palette.muted, font: { family: palette.font, size: 10 } };
  const lanePx = Math.max(1.5 * HEADROOM_PX, (heightPx - AXIS_PX) / laneNames.length);
  const laneScale = (): Scales[string] => ({
    type: 'linear',
    axis: 'y',
    position: 'left',
    stack: 'lanes',
    min: 0,
    max: (100 * lanePx) / (lanePx - HEADROOM_PX),
    afterBuildTicks: (scale) =>
      (scale.ticks = (lanePx < ROOMY_LANE_PX ? [0, 100] : [0, 50, 100]).map((value) => ({ value }))),
    // The default formatter loads Intl, which slows the start.
    ticks: { ...ticks, autoSkip: false, callback: String },
    border: { display: false },
    grid: {
      drawTicks: false,
      color: ({ tick }) => (tick.value === 0 ? palette['line-strong'] : palette.grid),
    },
  });
  return {
    x: {
      type: 'linear',
      min: range.fromMs,
      max: range.toMs,
      // Fixed room for the last label, or the plot's width would change with each pan.
      afterFit: (scale) => {
        scale.paddingLeft = 0;
        scale.paddingRight = 0;
      },
      ticks: {
        ...ticks,
        maxRotation: 0,
        autoSkipPadding: 28,
        includeBounds: false,

        callback: (value) => formatTick(Number(value), range),
      },
      border: { display: false },
      grid: { color: palette.grid },
    },
    // Chart.js stacks its scales from the bottom up.
    ...Object.fromEntries(laneNames.toReversed().map((lane) => [lane, laneScale()])),
  };
}

function intensityPoints(outline: TimedSample[], side: 'left' | 'right'): Dataset['data'] {
  return outline.map((sample) => ({ x: sample.timeMs, y: sample[side].intensity }));
}

function datasetsFor(outline: TimedSample[], palette: Palette): Dataset[] {
  return (['left', 'right'] as const).flatMap((side): Dataset[] => [
    {
      label: `Designed intensity, ${side}`,
      yAxisID: side,
      data: intensityPoints(outline, side),
      fill: 'start',
      backgroundColor: faded(palette.accent, 0.16),
      borderColor: faded(palette.accent, 0.6),
      borderWidth: 1,
    },
    {
      label: `Designed frequency, ${side}`,
      yAxisID: 'frequency',
      // Silence has no frequency, so the line breaks there.
      data: outline.map((sample) => ({
        x: sample.timeMs,
        y: sample[side].intensity > 0 ? sample[side].frequency : NaN,
      })),
      borderColor: palette.accent,
      borderWidth: 2,
      borderDash: side === 'right' ? RIGHT_SIDE_DASH : [],
    },
  ]);
}

function comparisonFor(outline: TimedSample[], palette: Palette): Dataset[] {
  return (['left', 'right'] as const).map((side) => ({
    label: `Original intensity, ${side}`,
    yAxisID: side,
    data: intensityPoints(outline, side),
    borderColor: palette.muted,
    borderWidth: 1.25,
    borderDash: [2, 2],
  }));
}

export interface ChartContent {
  signal: Signal;
  /** What the signal was made from, drawn as a dotted line for comparison. */
  original?: Signal;
  range: TimeRange;
  extentMs: number;
  palette: Palette;
}

/** The designed signal in Chart.js. It is drawn when the effect or the view changes, never per frame. */
export class SignalChart {
  private readonly chart: Chart<'line', Dataset['data']>;

  private readonly laneNames: Lane[];

  /** A chart that can be zoomed is the editor's, and also has the lane for two-sided events. */
  constructor(canvas: HTMLCanvasElement, onView?: (range: TimeRange) => void) {
    this.laneNames = (Object.keys(LANES) as Lane[]).filter((lane) => onView || lane !== 'both');
    const report = ({ chart }: { chart: Chart }): void =>
      onView?.({ fromMs: chart.scales.x.min, toMs: chart.scales.x.max });
    this.chart = new Chart(canvas, {
      type: 'line',
      data: { datasets: [] },
      options: {
        responsive: false,
        maintainAspectRatio: false,
        animation: false,
        parsing: false,
        events: [],
        layout: { padding: { left: 8, right: 22 } },
        elements: { point: { radius: 0 }, line: { borderJoinStyle: 'round' } },
        plugins: {
          zoom: {
            pan: {
              enabled: !!onView,
              mode: 'x',
              modifierKey: window.lab.platform === 'darwin' ? 'meta' : 'ctrl',
              onPan: report,
            },
            zoom: { wheel: { enabled: !!onView, speed: 0.2 }, mode: 'x', onZoom: report },
          },
        },
      },
    });
  }

  draw(
    { signal, original, range, extentMs, palette }: ChartContent,
    widthPx: number,
    heightPx: number,
  ): Frame {
    const { chart } = this;
    if (
      chart.width !== widthPx ||
      chart.height !== heightPx ||
      chart.currentDevicePixelRatio !== devicePixelRatio
    ) {
      // Resizing draws too, so it is given nothing to draw.
      chart.data.datasets = [];
      chart.options.scales = {};
      chart.resize(widthPx, heightPx);
    }
    chart.options.scales = scalesFor(this.laneNames, range, heightPx, palette);
    if (chart.options.plugins?.zoom) chart.options.plugins.zoom.limits = { x: { min: 0, max: extentMs } };
    const columns = Math.ceil(widthPx);
    chart.data.datasets = [
      ...datasetsFor(outlineOf(signal, range, columns), palette),
      ...(original ? comparisonFor(outlineOf(original, range, columns), palette) : []),
    ];
    chart.update('none');
    const boxOf = (lane: Lane): LaneBox => {
      const scale = chart.scales[lane];
      return {
        top: scale.top,
        bottom: scale.bottom,
        zero: scale.getPixelForValue(0),
        full: scale.getPixelForValue(100),
      };
    };
    const lanes = Object.fromEntries(this.laneNames.map((lane) => [lane, boxOf(lane)])) as Frame['lanes'];
    return new Frame(range, chart.chartArea.left, chart.chartArea.right, lanes);
  }

  destroy(): void {
    this.chart.destroy();
  }
}
