import type { DeviceDescription } from '../../../common/device';
import { phrase, t } from '../../../common/language/translate';
import type { Voice } from '../../../common/playback/voice';
import type { FoundDevice } from '../../backends/backend';
import type { RunTracker } from './run-tracker';

/** Longer than the slowest handshake, with all its retries. */
export const OPEN_PATIENCE_MS = 6000;
export const NO_ANSWER = phrase`It does not answer. Reconnect it and play again.`;

export const describeDisconnection = ({ description }: FoundDevice): string =>
  t`${description.name} was disconnected. Reconnect it and play again.`;

/** What only using a device tells. */
export type DeviceStatus = Pick<DeviceDescription, 'isOpen' | 'battery' | 'fault' | 'refusal'>;

export interface SenderObserver {
  onIdle(): void;
  /** Its status has changed. */
  onStatus(): void;
  onLost(): void;
}

/** Plays voices on one device, of either kind. */
export interface Sender {
  readonly device: FoundDevice;
  readonly status: DeviceStatus;
  readonly isOpen: boolean;
  readonly isIdle: boolean;
  /** The earliest time at which a new voice can start. */
  readonly readyAtMs: number;
  /** Returns when the device is open, or its voices have been told why not. */
  open(): Promise<void>;
  /** Opens the device and shows whether it answers, without moving it. */
  probe(): void;
  /** Gives the voice its motors. It sounds from the next `plan` after its run has started. */
  claim(voice: Voice, tracker: RunTracker): void;
  /** Sends what is due, and sets a timer for what comes next. */
  plan(): void;
  stop(motors: number[]): void;
  abort(failure: string): void;
  /** Adds or removes one user of its accelerometer. */
  sense?(isOn: boolean): void;
  /** Looks whether a quiet device is still there. */
  poll?(): void;
  /** Stops the motors, then closes the device. */
  close(): Promise<void>;
}
