import { z } from 'zod';
import { effectSchema, eventSchema } from '../effect/schema';
import { type Format, FORMAT_NAMES } from '../formats/parsed-file';
import { analysisSchema, mediaLinkSchema } from '../sound/media-link';

// These are stored in recovery.json, so they only ever gain optional fields.

const index = z.int().min(0);
export const fileSchema = z.object({ path: z.string(), name: z.string() });
export const formatSchema = z.enum(Object.keys(FORMAT_NAMES) as Format[]);

export const labelsSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    tags: z.array(z.string()),
    favourite: z.boolean(),
    addedAt: z.string(),
    media: mediaLinkSchema,
    otherKeys: z.record(z.string(), z.unknown()),
  })
  .partial();

const problemSchema = z.object({
  severity: z.enum(['error', 'warning', 'note']),
  message: z.string(),
  path: z.string(),
  line: z.number(),
  column: z.number(),
  eventMs: z.number().optional(),
});

const originSchema = z.object({
  name: z.string(),
  /** Such as "Preset" or a format's name. */
  kind: z.string(),
  file: fileSchema.optional(),
  presetId: z.string().optional(),
  /** Of the file or the preset as the tab last read or wrote it, to tell whether it has changed since. */
  storedHash: z.string().optional(),
  /** We wrote the file, so it holds nothing that a save could lose. */
  isOurWriting: z.boolean().optional(),
  parsed: z
    .object({
      format: formatSchema,
      labels: labelsSchema.optional(),
      deviceValid: z.boolean(),
      loneLeftChannel: z.boolean(),
      problems: z.array(problemSchema),
      /** Of the problems. Absent means English. */
      language: z.string().optional(),
      hePatterns: z.array(z.object({ startMs: z.number(), eventIndexes: z.array(index) })).optional(),
      meantTones: z
        .array(z.object({ eventIndex: index, intensity: z.number(), frequency: z.number() }))
        .optional(),
    })
    .optional(),
});

/** Where a tab's effect came from, or was last saved. */
export type Origin = z.output<typeof originSchema>;

export const tabStateSchema = z.object({
  id: z.string(),
  origin: originSchema,
  isPreview: z.boolean().optional(),
  soundFile: fileSchema.optional(),
  /** The time in the sound at which the effect starts. */
  mediaOffsetMs: mediaLinkSchema.shape.offsetMs.optional(),
  /** The settings that were stored with the link. A step of the history may have newer ones. */
  linkedAnalysis: analysisSchema.optional(),
  isMediaRemoved: z.boolean().optional(),
  selection: z.array(index).optional(),
  view: z
    .object({ fromMs: z.number().min(0), toMs: z.number().positive(), isFitted: z.boolean() })
    .optional(),
  wantsSideLanes: z.boolean().optional(),
});

/** All of a tab but its history. */
export type TabState = z.output<typeof tabStateSchema>;

const stepSchema = effectSchema.omit({ events: true }).extend({
  /** Stretches of the history's events: where each starts, and how many it has. */
  runs: z.array(z.tuple([index, index])),
  /** Both are indexes into the history's texts. */
  text: index.optional(),
  typedText: index.optional(),
  analysis: analysisSchema.optional(),
});

export type PackedStep = z.output<typeof stepSchema>;

const packedHistoryShape = z.object({
  events: z.array(eventSchema),
  texts: z.array(z.string()),
  steps: z.array(stepSchema),
  /** These are indexes into the steps. */
  past: z.array(index),
  present: index,
  future: z.array(index),
  saved: index.optional(),
});

/** A history in which what several steps share stands once. */
export type PackedHistory = z.output<typeof packedHistoryShape>;

function isWhole({ events, texts, steps, past, present, future, saved = present }: PackedHistory): boolean {
  const isStepWhole = ({ runs, text = -1, typedText = -1 }: PackedStep): boolean =>
    Math.max(text, typedText) < texts.length &&
    runs.every(([first, count]) => first + count <= events.length);
  return (
    [...past, present, ...future, saved].every((step) => step < steps.length) && steps.every(isStepWhole)
  );
}

export const storedTabSchema = tabStateSchema.extend({ history: packedHistoryShape.refine(isWhole) });

export type StoredTab = z.output<typeof storedTabSchema>;

export interface StoredTabs {
  tabs: StoredTab[];
  activeId?: string;
}
