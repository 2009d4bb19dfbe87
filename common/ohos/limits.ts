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

/** `parcelBytes` is the room in the message that carries a decoded file to the service. */
export const HE_LIMITS = { patterns: 1000, parcelBytes: 204_800 } as const;

/** What the service gives its driver at a time. An HE pattern holds no more, nor does a call's pattern on a phone. */
export const EVENTS_PER_SLICE = 16;
