import { z } from 'zod';

/** Each effect that the window starts lasts three of these, so a pad stops by itself if the window dies. */
export const HOSTED_RESEND_MS = 50;

/** A pad that the window reaches through the Gamepad API. */
export const hostedPadSchema = z.strictObject({
  slot: z.int().min(0),
  name: z.string().max(200),
  product: z.strictObject({ vendorId: z.int(), productId: z.int() }).optional(),
  hasTriggers: z.boolean(),
});

export type HostedPad = z.output<typeof hostedPadSchema>;

export interface HostedWrite {
  slot: number;
  /** 0..1: left, right, and the triggers if it has any. */
  amplitudes: number[];
}
