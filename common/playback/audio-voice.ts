import type { Program } from './program';
import type { Voice } from './voice';

/** A run with sound starts this much later, which gives the window time to have it ready. */
export const AUDIO_LEAD_MS = 60;
export const MAX_SOUND_OFFSET_MS = 250;

/** A program that the window is to render on one of its audio devices. */
export interface AudioVoice extends Pick<Voice, 'motors' | 'gain' | 'isSwapped'> {
  key: string;
  deviceId: number;
  program: Program;
  /** On the clock of `Date.now()`, which is the one that all processes share. */
  startEpochMs: number;
}
