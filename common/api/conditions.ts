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

export const RINGER_MODES = ['normal', 'vibrate', 'silent'] as const;

/** What a phone's owner has set, and what kind of app is calling. */
export interface Conditions {
  hasPermission: boolean;
  isMuted: boolean;
  doNotDisturb: boolean;
  ringerMode: (typeof RINGER_MODES)[number];
  vibrateWhenRinging: boolean;
  hapticFeedback: boolean;
  isOnAllowList: boolean;
  isInputMethod: boolean;
  isSystemApp: boolean;
}

export const DEFAULT_CONDITIONS: Conditions = {
  hasPermission: true,
  isMuted: false,
  doNotDisturb: false,
  ringerMode: 'normal',
  vibrateWhenRinging: true,
  hapticFeedback: true,
  isOnAllowList: false,
  isInputMethod: false,
  isSystemApp: false,
};
