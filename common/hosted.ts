import type { Program } from './playback/program';
import type { Voice } from './playback/voice';

/** Each effect that the window starts lasts three of these, so a pad stops by itself if the window dies. */
export const HOSTED_RESEND_MS = 50;

/** A pad that the window reaches through the Gamepad API. */
export interface HostedPad {
  slot: number;
  name: string;
  product?: { vendorId: number; productId: number };
  hasTriggers: boolean;
}

export interface HostedWrite {
  slot: number;
  /** 0..1: left, right, and the triggers if it has any. */
  amplitudes: number[];
}

/** A playback with sound starts this much later, which gives the window time to have it ready. */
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
