export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function lerp(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  // Adding zero turns -0 into 0.
  return Math.round(value * scale) / scale + 0;
}

/** A level of 0..1 as a whole number of 0..max. NaN counts as 0, so that it can never start a motor. */
export function quantise(level: number, max: number): number {
  return Math.floor(clamp(level || 0, 0, 1) * max + 0.5);
}

/** The first index at which `isPast` holds, in a list where it then holds to the end. */
export function firstIndexWhere<T>(sorted: ArrayLike<T>, isPast: (item: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(sorted[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
