/** Each effect lasts three of these, so that a pad stops soon if its reports dry up while the page still runs. */
export const GAMEPAD_RESEND_MS = 50;

/** A pad that Chromium can rumble. */
export interface OfferedGamepad {
  slot: number;
  /** Chromium's own, such as "Name (STANDARD GAMEPAD Vendor: 045e Product: 028e)". */
  id: string;
  hasTriggers: boolean;
}

export interface GamepadWrite {
  /** The page answers with it once it has made the call. */
  writeId: number;
  slot: number;
  /** 0..1: left, right, and the triggers if it has any. */
  amplitudes: number[];
  /** On the clock of `Date.now()`, which is the one that all processes share. */
  sentEpochMs: number;
}
