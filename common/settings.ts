import { z } from 'zod';
import { DEFAULT_CONDITIONS, RINGER_MODES } from './api/conditions';
import { MIN_TRIM } from './device';
import { TARGET_NAMES } from './formats/targets';
import { LANGUAGE_CHOICES } from './language/languages';
import { measurementSchema } from './measurement';
import { LANES, PANE_WIDTH_PX, THEMES } from './panes';
import { MAX_SOUND_OFFSET_MS } from './playback/audio-voice';

export const settingsSchema = z.strictObject({
  /** The API's conditions, under the key that they were first stored with. */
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
  /** It outranks `playAs`, and holds for API calls too. */
  withoutHd: z.boolean(),
  playAs: z.enum(['designed', 'ohos', 'iphone', 'android']),
  isConsoleOpen: z.boolean(),
  findsOtherGamepads: z.boolean(),
  findsPhones: z.boolean(),
  tunings: z.record(
    z.string(),
    z.object({
      trim: z.number().min(MIN_TRIM).max(100),
      isSwapped: z.boolean(),
      // A damaged one must not cost the trims.
      measurement: measurementSchema.optional().catch(undefined),
      isCorrected: z.boolean().optional(),
    }),
  ),
  exportTarget: z.enum(TARGET_NAMES),
  /** Empty for the default one. */
  libraryFolder: z.string(),
  /** The user's own presets keep this in their files. */
  favouriteBuiltIns: z.array(z.string()),
  /** The library's groups that are unfolded. */
  openGroups: z.array(z.string()),
  recentFiles: z.array(z.string()),
  sidePane: z.enum(['inspector', 'json']),
  /** A pane that is not named follows the window's width. */
  paneWidthsPx: z.partialRecord(
    z.enum(['library', 'inspector', 'json']),
    z.int().min(PANE_WIDTH_PX.least).max(PANE_WIDTH_PX.most).optional(),
  ),
  /** Lanes share the chart's height by these. One that is not named has its usual share. */
  laneWeights: z.partialRecord(z.enum(LANES), z.number().positive()),
  foldedLanes: z.array(z.enum(LANES)),
  theme: z.enum(THEMES),
  language: z.enum(LANGUAGE_CHOICES),
  hasSeenFirstSteps: z.boolean(),
  interfaceZoomPercent: z.int().min(50).max(300),
  gridMs: z.int().min(1).max(1000),
  snapsToNeighbours: z.boolean(),
  playsAfterDrag: z.boolean(),
  playsOnReload: z.boolean(),
  /** An output's label, or empty for the system's default. */
  speakerOutput: z.string(),
  /** The `tuningKey` of the pad that should be in HD mode. */
  hdPad: z.string(),
  soundOffsetMs: z.number().min(-MAX_SOUND_OFFSET_MS).max(MAX_SOUND_OFFSET_MS),
  window: z.object({ width: z.int().positive(), height: z.int().positive(), isMaximized: z.boolean() }),
  toldNotices: z.array(z.string()),
});

export type Settings = z.output<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = {
  phone: DEFAULT_CONDITIONS,
  withoutHd: false,
  playAs: 'designed',
  isConsoleOpen: false,
  findsOtherGamepads: false,
  findsPhones: false,
  tunings: {},
  exportTarget: 'ohos',
  libraryFolder: '',
  favouriteBuiltIns: [],
  openGroups: ['favourites', 'own', 'builtIn'],
  recentFiles: [],
  sidePane: 'inspector',
  paneWidthsPx: {},
  laneWeights: {},
  foldedLanes: [],
  theme: 'system',
  language: 'system',
  hasSeenFirstSteps: false,
  interfaceZoomPercent: 100,
  gridMs: 5,
  snapsToNeighbours: true,
  playsAfterDrag: true,
  playsOnReload: false,
  speakerOutput: '',
  hdPad: '',
  soundOffsetMs: 0,
  window: { width: 1360, height: 840, isMaximized: false },
  toldNotices: [],
};
