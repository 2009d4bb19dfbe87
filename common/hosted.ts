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
