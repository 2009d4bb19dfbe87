import type { DeviceProfile } from '../device';
import type { TimeRange } from '../effect/outline';
import type { PlayOptions } from './program';
import type { Progress, RunFigures } from './progress';

export type PlayBarState = 'stopped' | 'playing' | 'paused';

export interface PlayBarOptions {
  strength: number;
  count: number;
  loop?: TimeRange;
  /** Given while a sound plays along: how much later than the effect it starts. */
  soundOffsetMs?: number;
}

/** When a take starts and how it runs, for a sound that plays along. */
export interface PlayBarClock {
  startEpochMs: number;
  lengthMs: number;
  options: PlayOptions;
}

export type PlayBarEvent =
  | {
      type: 'state';
      state: PlayBarState;
      pass: number;
      positionMs: number;
      /** Of the device whose reports the progress will carry. */
      profile?: DeviceProfile;
      failure?: string;
      /** It has stopped because it played to its end. */
      isComplete?: boolean;
    }
  | ({ type: 'clock' } & PlayBarClock)
  | ({ type: 'progress' } & Progress)
  | { type: 'figures'; figures: RunFigures };
