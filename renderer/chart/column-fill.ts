import type { Plugin } from 'chart.js';

/** The highest point of a line in each column of the screen's pixels. */
function topsOf(points: { x: number; y: number }[], columnPx: number): Map<number, number> {
  const tops = new Map<number, number>();
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1];
    const to = points[index];
    const first = Math.round(from.x / columnPx);
    const last = Math.round(to.x / columnPx);
    for (let column = first; column < Math.max(last, first + 1); column++) {
      const share = last > first ? (column + 0.5 - first) / (last - first) : 0;
      const y = from.y + (to.y - from.y) * share;
      tops.set(column, Math.min(y, tops.get(column) ?? y));
    }
  }
  return tops;
}

/**
 * Fills the area under each dataset that has a `fill` value, a column of pixels at a time. Chart.js would fill one
 * polygon, and without a GPU a comb of 200 pulses takes Chromium more than a frame.
 */
export const columnFill: Plugin<'line'> = {
  id: 'column-fill',
  beforeDatasetDraw({ ctx, data, scales, currentDevicePixelRatio }, { index, meta }) {
    const { fill, backgroundColor } = data.datasets[index] as {
      fill?: { value: number };
      backgroundColor: string;
    };
    if (!fill) return;
    const zeroY = scales.y.getPixelForValue(fill.value);
    const columnPx = 1 / currentDevicePixelRatio;
    ctx.fillStyle = backgroundColor;
    for (const [column, y] of topsOf(meta.data, columnPx))
      ctx.fillRect(column * columnPx, y, columnPx, zeroY - y);
  },
};
