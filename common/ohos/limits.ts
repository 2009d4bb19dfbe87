/** What an OpenHarmony device accepts, in files and in patterns. All ranges are inclusive. */
export const OHOS_LIMITS = {
  fileBytes: 65_536,
  channels: 2,
  eventsPerChannel: 128,
  startMs: 1_800_000,
  durationMs: 5000,
  minPoints: 4,
  maxPoints: 16,
} as const;

export const HE_LIMITS = { patterns: 1000, eventsPerPattern: 16 } as const;

/** A phone's binding takes patterns of 128 events, but the message to its service no more than this. */
export const PATTERN_EVENTS_ON_A_PHONE = 16;
