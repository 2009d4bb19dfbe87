import type { DeviceDescription, PhoneSearch, Tuning } from '../../../common/device';
import type { GamepadWrite, OfferedGamepad } from '../../../common/gamepad-api';
import type { Program } from '../../../common/playback/program';
import type { Progress, RunFigures } from '../../../common/playback/progress';
import type { Voice } from '../../../common/playback/voice';

/** What the window offers to play, and what it asks to have found. */
export interface Hosting {
  gamepads: OfferedGamepad[];
  /** The pad whose voice coils it plays through an audio output. */
  hdKey?: string;
  findsPhones?: boolean;
}

export interface Rhythm {
  /** For a script's calls on one device: if its handshake holds up the first, those that follow wait as long. */
  keepsRhythm?: boolean;
}

export interface MotorSet {
  key: string;
  /** Indexes into the device's profile. */
  motors: number[];
}

export interface PlayCommand extends Rhythm {
  type: 'play';
  id: number;
  program: Program;
  targets: (MotorSet & Pick<Tuning, 'trim' | 'isSwapped'> & Pick<Voice, 'models'>)[];
  /** Progress costs a message a frame, so it is sent only when someone draws it. */
  isWatched: boolean;
}

export type MotorCommand = PlayCommand | ({ type: 'stop'; targets: MotorSet[] } & Rhythm);

export type Command =
  | MotorCommand
  | ({ type: 'host' } & Hosting)
  /** Opens every device, and tries a write that moves nothing. */
  | { type: 'probe' }
  | { type: 'sense'; key: string; isOn: boolean }
  /** An answer, which is not counted among the commands. */
  | { type: 'gamepad-written'; writeId: number };

export interface DeviceList {
  devices: DeviceDescription[];
  /** Why a whole kind of device cannot be listed. */
  faults: string[];
  phoneSearch: PhoneSearch;
}

export type Message =
  | ({ type: 'devices' } & DeviceList)
  | { type: 'gamepad-write'; write: GamepadWrite }
  | { type: 'started'; id: number; startEpochMs: number; startMs: number }
  | ({ type: 'progress'; id: number } & Progress)
  /** The effect's time is over, or its last device failed. */
  | { type: 'ended'; id: number; failure?: string }
  /** Follows `ended` once the closing stops have been sent. */
  | { type: 'figures'; id: number; figures: RunFigures }
  /** Every motor is off and nothing is left to write, after this many commands. */
  | { type: 'idle'; commands: number };

/** The engine's end of the playback thread. */
export interface PlaybackLink {
  listen(onMessage: (message: Message) => void): void;
  send(command: Command): void;
  /** Delivers what has arrived, without waiting for the event loop. Without a window, the first call waits for the device list. */
  catchUp(): void;
  /** Whether the link keeps the process alive. */
  hold(isHeld: boolean): void;
  /** Returns once every motor is off and every device is closed. */
  closeSync(): void;
}
