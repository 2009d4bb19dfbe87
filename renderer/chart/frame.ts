import type { TimeRange } from '../../common/effect/outline';
import { clamp, lerp } from '../../common/numbers';

export const LANES = {
  both: 'Both sides',
  left: 'Left intensity',
  right: 'Right intensity',
  frequency: 'Frequency',
} as const;
export type Lane = keyof typeof LANES;

export interface LaneBox {
  top: number;
  bottom: number;
  /** The pixel rows of 0 and of 100. */
  zero: number;
  full: number;
}

/** Where the chart has put its axes, so that what lies over it can line up. */
export class Frame {
  constructor(
    readonly range: TimeRange,
    readonly left: number,
    readonly right: number,
    readonly lanes: Record<Lane, LaneBox>,
  ) {}

  get top(): number {
    return Math.min(...Object.values(this.lanes).map((lane) => lane.top));
  }

  get bottom(): number {
    return Math.max(...Object.values(this.lanes).map((lane) => lane.bottom));
  }

  get msPerPixel(): number {
    return (this.range.toMs - this.range.fromMs) / (this.right - this.left);
  }

  xOf(timeMs: number): number {
    return this.left + (timeMs - this.range.fromMs) / this.msPerPixel;
  }

  timeAt(x: number): number {
    return this.range.fromMs + (x - this.left) * this.msPerPixel;
  }

  yOf(lane: Lane, value: number): number {
    return lerp(this.lanes[lane].zero, this.lanes[lane].full, value / 100);
  }

  valueAt(lane: Lane, y: number): number {
    const { zero, full } = this.lanes[lane];
    return clamp((100 * (y - zero)) / (full - zero), 0, 100);
  }

  /** A lane reaches a little below its zero, where its lowest handles are. */
  laneAt(y: number): Lane | undefined {
    return (Object.keys(this.lanes) as Lane[]).find((lane) => y <= this.lanes[lane].bottom + 4);
  }
}
