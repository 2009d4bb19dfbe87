import { z } from 'zod';
import { type CallOutcome, consoleCallSchema } from '../api/console-call';
import type { Device, PhoneSearch } from '../device';
import type { Effect } from '../effect/effect';
import { effectSchema, timeSchema } from '../effect/schema';
import { TARGET_NAMES } from '../formats/targets';
import type { GamepadWrite, OfferedGamepad } from '../gamepad-api';
import type { ExportReport, ImportReport, WorkProgress } from '../library/preset';
import type { Measurement, MeasuringProgress } from '../measurement';
import type { ShakeReading } from '../motion/shake-meter';
import type { AudioVoice } from '../playback/audio-voice';
import type { PlayBarEvent } from '../playback/play-bar';
import { MAX_COUNT } from '../playback/program';
import { type Settings, settingsSchema } from '../settings';
import { analysisSchema, type MediaLink, mediaLinkSchema } from '../sound/media-link';
import type { SoundSummary } from '../sound/sound';
import { tabStateSchema } from '../tabs/stored-tab';
import { type CommandName, type ExampleName, TEXT_COMMANDS } from './commands';

/** A stored link, and what is at its end. One that leads out of its file's folder is not looked at unasked. */
export type FoundMedia = { link: MediaLink } & (
  { state: 'found'; file: FileRef } | { state: 'missing' | 'outside' }
);

/** A file that the user picked, dropped or named on the command line. Main touches no other. */
export interface FileRef {
  path: string;
  name: string;
  isFolder?: boolean;
  isSound?: boolean;
}

export interface DeviceState {
  devices: Device[];
  /** Why a whole kind of device cannot be listed. */
  faults: string[];
  /** Chromium has seen a button pressed, and shows its pads. They may all be listed on better routes. */
  hasOfferedGamepads: boolean;
  phoneSearch: PhoneSearch;
}

interface Channel<Payload, Reply> {
  payload: z.ZodType<Payload>;
  /** Only carries the type. */
  reply?: Reply;
}

function channel<Reply = void>(): <Payload>(payload: z.ZodType<Payload>) => Channel<Payload, Reply> {
  return (payload) => ({ payload });
}

const nothing = z.void();
const id = z.int().positive();
const path = z.string();
const texts = z.array(z.string());
const presetChange = z
  .strictObject({
    name: z.string(),
    description: z.string(),
    favourite: z.boolean(),
    addTags: texts,
    removeTags: texts,
  })
  .partial();
const offeredGamepad: z.ZodType<OfferedGamepad> = z.strictObject({
  slot: z.int().min(0),
  id: z.string().max(300),
  hasTriggers: z.boolean(),
});

/** What the page needs for its first frame. */
export interface StartState {
  settings: Settings;
  /** `StoredTabs` as JSON, which crosses the bridge many times faster than its objects. */
  tabs: string;
  /** Why some tabs did not come back. */
  damage?: string;
  /** The system has asked us to open a file, which comes once the page listens. */
  isFileWaiting: boolean;
}

const sampleRate = z.number().min(1000).max(48_000);
/** Null removes the link, and leaving it out keeps it. */
const media = mediaLinkSchema.nullish();

/** Everything that the window can ask of main, with what it must send and what it gets back. */
export const REQUESTS = {
  /** From here on the page hears events. */
  'app:listening': channel()(nothing),
  'app:start': channel<StartState>()(nothing),
  'app:title': channel()(z.strictObject({ name: z.string(), isEdited: z.boolean(), path: path.optional() })),
  /** Answers `closing`. With a reason why edits could not be kept, the user is asked first. */
  'app:close': channel()(z.strictObject({ failure: z.string().optional() })),
  'app:copy-text': channel()(z.string()),
  /** Gives the index of the button that was pressed. The last one cancels. */
  'app:ask': channel<number>()(
    z.strictObject({ message: z.string(), detail: z.string(), buttons: texts.min(1) }),
  ),
  'app:edit-text': channel()(z.enum(TEXT_COMMANDS)),
  'settings:update': channel()(
    settingsSchema.omit({ language: true, libraryFolder: true, recentFiles: true }).partial(),
  ),
  'api:call': channel<CallOutcome>()(consoleCallSchema),
  'devices:list': channel<DeviceState>()(nothing),
  'devices:choose': channel()(z.array(id).min(1)),
  'devices:test': channel()(z.strictObject({ deviceId: id, vibratorId: id })),
  'devices:hd': channel()(z.strictObject({ deviceId: id.optional() })),
  'devices:start-adb': channel()(nothing),
  'devices:copy-udev-command': channel()(nothing),
  /** Gives undefined if it was cancelled. */
  'motion:measure': channel<Measurement | undefined>()(id),
  'motion:cancel': channel()(nothing),
  /** Starts the `shake` events of one pad. With no pad, it ends them. */
  'motion:watch': channel()(z.strictObject({ deviceId: id.optional() })),
  /** These two come from the hidden gamepad page, which may ask for nothing else. */
  'gamepads:offer': channel()(z.array(offeredGamepad).max(16)),
  'gamepads:written': channel()(z.int()),
  'library:follow': channel()(nothing),
  'library:effect': channel<Effect>()(z.string()),
  'library:add': channel<string>()(
    z.strictObject({ name: z.string(), tags: texts, effect: effectSchema, media }),
  ),
  'library:duplicate': channel<string[]>()(texts),
  'library:change': channel()(
    z.strictObject({ ids: texts, change: presetChange, effect: effectSchema.optional(), media }),
  ),
  'library:trash': channel()(texts),
  'library:restore': channel()(texts),
  'library:empty-trash': channel()(nothing),
  'library:pick': channel<FileRef[]>()(z.enum(['files', 'folder'])),
  'library:import': channel<ImportReport>()(z.array(path)),
  'library:export': channel<ExportReport>()(
    z.strictObject({ ids: texts, path, format: z.enum([...TARGET_NAMES, 'pack']) }),
  ),
  'library:cancel': channel()(nothing),
  'library:show-folder': channel()(nothing),
  'library:choose-folder': channel()(nothing),
  'files:pick': channel<FileRef[]>()(nothing),
  'files:pick-save': channel<FileRef | undefined>()(
    z.strictObject({
      name: z.string().regex(/^[^/\\]+$/),
      filters: z.array(z.strictObject({ name: z.string(), extensions: z.array(z.string()) })),
    }),
  ),
  'disk:read': channel<{ bytes: Uint8Array; hash: string }>()(path),
  /** Undefined if it cannot be read. */
  'disk:hash': channel<string | undefined>()(path),
  /** Gives the new hash. A file that is not as expected is left alone, and gives undefined. */
  'disk:write': channel<string | undefined>()(
    z.strictObject({
      path,
      bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
      expectedHash: z.string().optional(),
    }),
  ),
  /** Each of the files is told of at once, and again whenever it changes. */
  'disk:follow': channel()(z.array(path)),
  'files:show': channel()(path),
  'files:add-recent': channel()(path),
  'tabs:keep': channel()(
    z.strictObject({
      ids: texts,
      activeId: z.string(),
      /** `history` is a `PackedHistory` as JSON, and is left out if it is as before. */
      changed: z.array(z.strictObject({ state: tabStateSchema, history: z.string().optional() })),
    }),
  ),
  /** Gives its size, or undefined for a plain sound, which main decodes. */
  'media:open': channel<number | undefined>()(path),
  'media:read': channel<Uint8Array>()(
    z.strictObject({
      path,
      offset: z.int().min(0),
      length: z
        .int()
        .min(0)
        .max(2 ** 28),
    }),
  ),
  'media:pick': channel<FileRef | undefined>()(nothing),
  'media:find': channel<FoundMedia | undefined>()(
    z.strictObject({
      path: path.optional(),
      presetId: z.string().optional(),
      isPreset: z.boolean(),
      mayLeaveFolder: z.boolean(),
    }),
  ),
  /** Gives the link as a preset file at that path holds it. */
  'media:link-from': channel<MediaLink>()(z.strictObject({ path, link: mediaLinkSchema })),
  /** For a file that has no place for a link. */
  'media:keep': channel()(z.strictObject({ path, link: mediaLinkSchema.nullable() })),

  'sound:load': channel<SoundSummary>()(path),
  /** These three load a sound that the page decodes. */
  'sound:begin': channel()(z.strictObject({ path, sampleRate })),
  'sound:push': channel()(
    z.strictObject({ path, sampleRate, frames: z.instanceof(Int16Array), share: z.number() }),
  ),
  'sound:finish': channel<SoundSummary>()(path),
  /** Ends the loading. If the sound had been loaded before, that stays. */
  'sound:cancel': channel()(path),
  'sound:close': channel()(path),
  'sound:analyse': channel<Effect | undefined>()(z.strictObject({ path, settings: analysisSchema })),
  'sound:frames': channel<Int16Array>()(
    z.strictObject({ path, fromFrame: z.int(), count: z.int().min(1).max(48_000) }),
  ),
  'engine:preview': channel()(effectSchema),
  'play-bar:load': channel()(effectSchema),
  'play-bar:configure': channel()(
    z.strictObject({
      strength: z.number().min(1).max(100),
      count: z.int().min(1).max(MAX_COUNT),
      loop: z.strictObject({ fromMs: timeSchema, toMs: timeSchema }).optional(),
      soundOffsetMs: settingsSchema.shape.soundOffsetMs.optional(),
    }),
  ),
  'play-bar:play': channel()(nothing),
  'play-bar:pause': channel()(nothing),
  'play-bar:seek': channel()(timeSchema),
  'play-bar:stop': channel()(nothing),
  /** Stops what plays, and leaves a paused play bar where it is. */
  'engine:silence': channel()(nothing),
  'engine:stop-all': channel()(nothing),
};

/** Everything that main tells the window unasked. */
export interface Events {
  devices: DeviceState;
  'gamepad-write': GamepadWrite;
  'audio-voice': AudioVoice;
  'audio-motors': Pick<AudioVoice, 'key' | 'motors'>;
  'sound-progress': { path: string; percent: number };
  'measuring-progress': MeasuringProgress;
  /** Their times count from the epoch. */
  shake: ShakeReading[];
  'shake-failure': string;
  notice: string;
  /** Of an effect that was played beside the play bar. */
  'playback-failure': string;
  /** A `LibraryState` as JSON. */
  library: string;
  'library-progress': WorkProgress;
  'play-bar': PlayBarEvent;
  /** A `VibratorStatusEvent` as JSON, while the console listens. */
  'api-event': string;
  command: CommandName;
  'open-file': FileRef;
  'open-example': ExampleName;
  /** A file that is gone has no hash. */
  'file-changed': { path: string; hash?: string };
  /** The window is about to close, and waits for `app:close`. */
  closing: undefined;
}

export type RequestName = keyof typeof REQUESTS;
export type PayloadOf<Name extends RequestName> = z.output<(typeof REQUESTS)[Name]['payload']>;
export type ReplyOf<Name extends RequestName> =
  (typeof REQUESTS)[Name] extends Channel<unknown, infer Reply> ? Reply : never;

export type Handlers = {
  [Name in RequestName]: (payload: PayloadOf<Name>) => ReplyOf<Name> | Promise<ReplyOf<Name>>;
};

export type Emit = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

/** What the preload puts on `window.lab`. */
export interface Bridge {
  platform: string;
  request<Name extends RequestName>(
    this: void,
    name: Name,
    ...payload: undefined extends PayloadOf<Name> ? [] : [PayloadOf<Name>]
  ): Promise<ReplyOf<Name>>;
  on<Name extends keyof Events>(this: void, name: Name, listener: (payload: Events[Name]) => void): void;
  /** Takes the `File`s of a drop. A page cannot make one up, so these are the user's choice. */
  admitDropped(files: unknown[]): Promise<FileRef[]>;
}
