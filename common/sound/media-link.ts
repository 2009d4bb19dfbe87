import { z } from 'zod';
import { MAX_EFFECT_MS } from '../effect/effect';
import { CUT_RANGE_HZ } from './sound';

// These are stored, so they only ever gain optional fields.

const cutSchema = z.number().min(CUT_RANGE_HZ.lowest).max(CUT_RANGE_HZ.highest).optional();

export const analysisSchema = z.object({
  sensitivity: z.number().min(0).max(100),
  detail: z.number().min(0).max(100),
  strength: z.number().min(1).max(200),
  isStereo: z.boolean(),
  lowCutHz: cutSchema,
  highCutHz: cutSchema,
});

export const mediaLinkSchema = z.strictObject({
  /** In a preset file it is relative to that file, with forward slashes. In memory it is absolute. */
  path: z.string().min(1),
  /** The time in the media at which the effect starts. */
  offsetMs: z.number().min(-MAX_EFFECT_MS).max(MAX_EFFECT_MS),
  analysis: analysisSchema.optional(),
});

/** The sound or the video that an effect was designed against. */
export type MediaLink = z.output<typeof mediaLinkSchema>;
