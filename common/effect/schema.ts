import { z } from 'zod';
import { type CurvePoint, type Effect, MAX_EFFECT_MS, SIDES } from './effect';

export const timeSchema = z.number().min(0).max(MAX_EFFECT_MS);
const percent = z.number().min(0).max(100);
const otherKeys = z.record(z.string(), z.record(z.string(), z.unknown()).optional()).optional();
const shared = {
  startMs: timeSchema,
  intensity: percent,
  frequency: percent,
  side: z.enum(SIDES),
  otherKeys,
};

const isSorted = (curve: CurvePoint[]): boolean =>
  curve.every((point, index) => index === 0 || curve[index - 1].timeMs <= point.timeMs);

const curve = z
  .array(
    z.object({
      timeMs: timeSchema,
      gain: z.number().min(0).max(1),
      frequencyShift: z.number().min(-100).max(100),
      otherKeys,
    }),
  )
  .refine(isSorted, 'The points of a curve must be in time order');

export const eventSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('transient'), ...shared }),
  z.object({ type: z.literal('continuous'), ...shared, durationMs: timeSchema, curve: curve.optional() }),
]);

export const effectSchema = z.object({
  events: z.array(eventSchema),
  lengthMs: timeSchema.optional(),
  markers: z.array(z.object({ timeMs: timeSchema, name: z.string() })).optional(),
  description: z.string().optional(),
  created: z.string().optional(),
  otherKeys,
}) satisfies z.ZodType<Effect, Effect>;
