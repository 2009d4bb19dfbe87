import { serve } from '../threads/serve';
import { OpenSound } from './open-sound';

export interface SoundNews {
  frames: Int16Array;
  share: number;
}

serve((tell: (news: SoundNews) => void) => new OpenSound((frames, share) => tell({ frames, share })));
