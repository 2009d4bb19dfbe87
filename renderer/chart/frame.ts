import type { Side } from '../../common/effect/effect';
import type { TimeRange } from '../../common/effect/outline';
import { phrase, type Phrase } from '../../common/language/translate';
import { clamp, lerp } from '../../common/numbers';
import type { Lane } from '../../common/panes';

/** A lane in which events are drawn and edited. */
export type ValueLane = Exclude<Lane, 'sound'>;

export interface Place {
  x: number;
  y: number;
}

export interface LaneBox {
  lane: Lane;
  top: number;
  bottom: number;
  /** The pixel rows of 0 and of 100. */
  zero: number;
  full: number;
  isFolded: boolean;
}

export interface LaneSizes {
  weights?: Partial<Record<Lane, number>>;
  folded?: Lane[];
}

export const LANE_NAMES: Record<Lane, Phrase> = {
  sound: phrase`Sound`,
  both: phrase`Intensity`,
  left: phrase`Left`,
  right: phrase`Right`,
  frequency: phrase`Frequency`,
};

export const USUAL_WEIGHTS: Record<Lane, number> = { sound: 1.3, both: 8, left: 4, right: 4, frequency: 1.7 };
/** A lane's name stands above its 100, and is all that shows of a folded lane. */
export const LANE_HEAD_PX = 26;
/** Below its 0, where its lowest handles are. */
const LANE_FOOT_PX = 7;
const AXIS_WIDTH_PX = 38;
const RIGHT_MARGIN_PX = 16;

function boxesOf(lanes: Lane[], heightPx: number, { weights = {}, folded = [] }: LaneSizes): LaneBox[] {
  const weightOf = (lane: Lane): number =>
    folded.includes(lane) ? 0 : (weights[lane] ?? USUAL_WEIGHTS[lane]);
  const fixedOf = (lane: Lane): number => LANE_HEAD_PX + (folded.includes(lane) ? 0 : LANE_FOOT_PX);
  const sumOf = (part: (lane: Lane) => number): number => lanes.reduce((sum, lane) => sum + part(lane), 0);
  const pxPerWeight = Math.max(lanes.length, heightPx - sumOf(fixedOf)) / (sumOf(weightOf) || 1);
  let top = 0;
  return lanes.map((lane) => {
    const full = top + LANE_HEAD_PX;
    const zero = full + Math.floor(weightOf(lane) * pxPerWeight);
    const box = {
      lane,
      top,
      full,
      zero,
      bottom: zero + fixedOf(lane) - LANE_HEAD_PX,
      isFolded: folded.includes(lane),
    };
    top = box.bottom;
    return box;
  });
}

/** Where each time and each lane is, in CSS pixels. The chart and all that lies over it are drawn by this. */
export class Frame {
  readonly left = AXIS_WIDTH_PX;
  readonly right: number;
  readonly boxes: LaneBox[];
  private readonly byLane: Partial<Record<Lane, LaneBox>>;
  private readonly lanesBySide: Record<Side, Side[]>;

  constructor(
    readonly range: TimeRange,
    readonly widthPx: number,
    readonly heightPx: number,
    lanes: Lane[],
    sizes: LaneSizes = {},
  ) {
    this.right = Math.max(this.left + 1, widthPx - RIGHT_MARGIN_PX);
    this.boxes = boxesOf(lanes, heightPx, sizes);
    this.byLane = Object.fromEntries(this.boxes.map((box) => [box.lane, box]));
    const shown = (...candidates: Side[]): Side[] => candidates.filter((lane) => this.shows(lane));
    this.lanesBySide = {
      both: shown('both', 'left', 'right'),
      left: shown('both', 'left'),
      right: shown('both', 'right'),
    };
  }

  get msPerPixel(): number {
    return (this.range.toMs - this.range.fromMs) / (this.right - this.left);
  }

  shows(lane: Lane): boolean {
    return this.byLane[lane]?.isFolded === false;
  }

  /** The lanes in which the intensity of an event on this side is drawn. */
  lanesOf(side: Side): Side[] {
    return this.lanesBySide[side];
  }

  xOf(timeMs: number): number {
    return this.left + (timeMs - this.range.fromMs) / this.msPerPixel;
  }

  timeAt(x: number): number {
    return this.range.fromMs + (x - this.left) * this.msPerPixel;
  }

  /** In whole ms, and within the view. */
  shownTimeAt(x: number): number {
    return Math.round(clamp(this.timeAt(x), this.range.fromMs, this.range.toMs));
  }

  yOf(lane: Lane, value: number): number {
    const { zero = 0, full = 0 } = this.byLane[lane] ?? {};
    return lerp(zero, full, value / 100);
  }

  /** Not clamped, so that a difference of two is a drag's rise. */
  riseAt(lane: Lane, y: number): number {
    const zero = this.yOf(lane, 0);
    return (100 * (y - zero)) / (this.yOf(lane, 100) - zero || -1);
  }

  valueAt(lane: Lane, y: number): number {
    return clamp(this.riseAt(lane, y), 0, 100);
  }

  laneAt(y: number): ValueLane | undefined {
    const box = this.boxes.find(({ bottom }) => y <= bottom);
    return box && !box.isFolded && box.lane !== 'sound' ? box.lane : undefined;
  }
}
