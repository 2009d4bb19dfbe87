export const USAGES = [
  'unknown',
  'alarm',
  'ring',
  'notification',
  'communication',
  'touch',
  'media',
  'physicalFeedback',
  'simulateReality',
] as const;
export type Usage = (typeof USAGES)[number];

export const MAX_TIMED_MS = 1_800_000;
