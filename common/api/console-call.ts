import { z } from 'zod';
import { effectSchema } from '../effect/schema';
import { USAGES } from './conditions';

// Ranges are left to the API, whose errors are what the console is there to show.
const number = z.number().optional();
const address = { deviceId: number, vibratorId: number };
const effectId = z.string().max(1000);

const effect = z.discriminatedUnion('type', [
  z.object({ type: z.literal('time'), duration: number }),
  z.object({ type: z.literal('preset'), effectId, count: number, intensity: number }),
  z.object({ type: z.literal('file'), path: z.string(), name: z.string() }),
  z.object({ type: z.literal('pattern'), effect: effectSchema }),
]);

/** A call of the API as data. The app evaluates no code. */
export const consoleCallSchema = z.discriminatedUnion('name', [
  z.object({
    name: z.literal('startVibration'),
    effect,
    usage: z.enum(USAGES),
    systemUsage: z.boolean().optional(),
    ...address,
  }),
  z.object({ name: z.literal('stopVibration'), mode: z.enum(['time', 'preset']).optional(), ...address }),
  z.object({ name: z.literal('isSupportEffect'), effectId }),
  z.object({ name: z.literal('getEffectInfoSync'), effectId, ...address }),
  z.object({ name: z.literal('getVibratorInfoSync'), ...address }),
  z.object({ name: z.enum(['stopVibrationSync', 'isHdHapticSupported', 'on', 'off']) }),
]);

export type ConsoleCall = z.output<typeof consoleCallSchema>;
export type ConsoleEffect = z.output<typeof effect>;

export interface CallOutcome {
  isError: boolean;
  /** The value, or the error's code and message. */
  result: string;
  /** Why it was refused, what it replaced, and warnings. */
  notes: string[];
}
