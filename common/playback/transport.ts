import type { DeviceProfile } from '../device';
import type { TimeRange } from '../effect/outline';
import type { Progress, RunFigures } from './progress';

export type TransportState = 'stopped' | 'playing' | 'paused';

export interface TransportOptions {
  strength: number;
  count: number;
  loop?: TimeRange;
}

export type TransportEvent =
  | {
      type: 'state';
      state: TransportState;
      pass: number;
      positionMs: number;
      /** Of the device whose reports the progress will carry. */
      profile?: DeviceProfile;
      failure?: string;
    }
  | ({ type: 'progress' } & Progress)
  | { type: 'figures'; figures: RunFigures };
