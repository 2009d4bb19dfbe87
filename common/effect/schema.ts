import { z } from 'zod';
import { type CurvePoint, type Effect, MAX_EFFECT_MS, SIDES } from './effect';

export const timeSchema = z.number().min(0).max(MAX_EFFECT_MS);
const percent = z.number().min(0).max(100);
const shared = { startMs: timeSchema, intensity: percent, frequency: percent, side: z.enum(SIDES) };

const isSorted = (curve: CurvePoint[]): boolean =>
  curve.every((point, index) => index === 0 || curve[index - 1].timeMs <= point.timeMs);

const curve = z
  .array(
    z.object({
      timeMs: timeSchema,
      gain: z.number().min(0).max(1),
      frequencyShift: z.number().min(-100).max(100),
    }),
  )
  .refine(isSorted, 'The points of a curve must be in time order');

export const markersSchema = z.array(z.strictObject({ timeMs: timeSchema, name: z.string() }));

export const effectSchema: z.ZodType<Effect, Effect> = z.object({
  events: z.array(
    z.discriminatedUnion('type', [
      z.object({ type: z.literal('transient'), ...shared }),
      z.object({ type: z.literal('continuous'), ...shared, durationMs: timeSchema, curve: curve.optional() }),
    ]),
  ),
  lengthMs: timeSchema.optional(),
  markers: markersSchema.optional(),
  description: z.string().optional(),
  created: z.string().optional(),
});
