import { serve } from '../threads/serve';
import { inheritLanguage } from '../threads/thread-language';
import { OpenSound } from './open-sound';

export interface SoundNews {
  frames: Int16Array;
  share: number;
}

await inheritLanguage();
serve((tell: (news: SoundNews) => void) => new OpenSound((frames, share) => tell({ frames, share })));
