import { serveCalls, tellParent } from '../threads/serve';
import { OpenSound } from './open-sound';

export interface SoundNews {
  frames: Int16Array;
  share: number;
}

serveCalls(
  new OpenSound((frames, share) => tellParent({ frames, share } satisfies SoundNews, [frames.buffer])),
);
