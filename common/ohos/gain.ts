import { roundTo } from '../numbers';

/** A device multiplies a gain by 100 and cuts, so 0.29 would play as 28. A thousandth more keeps it. */
export function gainForDevice(gain: number): number {
  const percent = Math.round(gain * 100);
  return Math.trunc((percent / 100) * 100) === percent ? percent / 100 : roundTo(percent / 100 + 0.001, 3);
}
