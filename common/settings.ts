import { z } from 'zod';
import { DEFAULT_PHONE, RINGER_MODES } from './api/phone';

export const settingsSchema = z.strictObject({
  phone: z.object({
    hasPermission: z.boolean(),
    isMuted: z.boolean(),
    doNotDisturb: z.boolean(),
    ringerMode: z.enum(RINGER_MODES),
    vibrateWhenRinging: z.boolean(),
    hapticFeedback: z.boolean(),
    isOnAllowList: z.boolean(),
    isInputMethod: z.boolean(),
    isSystemApp: z.boolean(),
  }),
  withoutHd: z.boolean(),
  isConsoleOpen: z.boolean(),
});

export type Settings = z.output<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  phone: DEFAULT_PHONE,
  withoutHd: false,
  isConsoleOpen: false,
};
