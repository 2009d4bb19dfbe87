import type { Sensor } from '../../common/device';

/** Slots of the shared array. The reader has no event loop to take a message with. */
export const Flag = { mustStop: 0, hasStopped: 1 } as const;

export interface ReaderData {
  sensor: Sensor;
  flags: Int32Array;
}
