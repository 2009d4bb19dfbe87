import { roundTo } from '../../common/numbers';
import type { Frame } from './frame';

export interface Tick {
  timeMs: number;
  /** A minor tick has none. */
  label?: string;
}

const LABEL_ROOM_PX = 76;

/** Round times, as far apart as their labels need. */
export function ticksOf({ range, msPerPixel }: Frame): Tick[] {
  const leastMs = Math.max(1, LABEL_ROOM_PX * msPerPixel);
  const decade = 10 ** Math.floor(Math.log10(leastMs));
  const factor = [1, 2, 5].find((candidate) => candidate * decade >= leastMs) ?? 10;
  const parts = factor === 2 ? 4 : 5;
  const minorMs = (factor * decade) / parts;
  const ticks: Tick[] = [];
  for (let index = Math.ceil(range.fromMs / minorMs); index * minorMs <= range.toMs; index++) {
    const timeMs = roundTo(index * minorMs, 2);
    const label = range.toMs < 2000 ? `${timeMs} ms` : `${roundTo(timeMs / 1000, 3)} s`;
    ticks.push({ timeMs, label: index % parts === 0 ? label : undefined });
  }
  return ticks;
}
