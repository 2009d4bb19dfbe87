import { z } from 'zod';
import {
  type ContinuousEvent,
  type CurvePoint,
  type Effect,
  type Marker,
  MAX_EFFECT_MS,
  SIDES,
  type TransientEvent,
} from './effect';

/**
 * Zod drops a field that it is not told of, so leaving one out, even an optional one, is a compile error.
 * `test/common/effect/fields.test.ts` then holds every other list of an effect's fields to these.
 */
type ShapeOf<Type> = { [Field in keyof Type]-?: z.ZodType<Type[Field], Type[Field]> };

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

export const pointSchema = z.object({
  timeMs: timeSchema,
  gain: z.number().min(0).max(1),
  frequencyShift: z.number().min(-100).max(100),
  otherKeys,
} satisfies ShapeOf<CurvePoint>);

const curve = z.array(pointSchema).refine(isSorted, 'The points of a curve must be in time order');

export const eventSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('transient'), ...shared } satisfies ShapeOf<TransientEvent>),
  z.object({
    type: z.literal('continuous'),
    ...shared,
    durationMs: timeSchema,
    curve: curve.optional(),
  } satisfies ShapeOf<ContinuousEvent>),
]);

export const markerSchema = z.object({ timeMs: timeSchema, name: z.string() } satisfies ShapeOf<Marker>);

export const effectSchema = z.object({
  events: z.array(eventSchema),
  lengthMs: timeSchema.optional(),
  markers: z.array(markerSchema).optional(),
  description: z.string().optional(),
  created: z.string().optional(),
  otherKeys,
} satisfies ShapeOf<Effect>);
