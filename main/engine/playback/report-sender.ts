// Writes one device's reports on time. It asks the pacing for the next step, sleeps until that is due, writes it,
// and asks again. One write is in flight at most and nothing queues behind it, so a slow device gets the newest
// level.

import type { DeviceProfile } from '../../../common/device';
import { t } from '../../../common/language/translate';
import { isSilent } from '../../../common/playback/levels';
import {
  GAP_MARGIN_MS,
  HORIZON_MS,
  nextStep,
  restingStep,
  type Step,
  writtenLevels,
} from '../../../common/playback/pacing';
import type { Voice } from '../../../common/playback/voice';
import type { StepDevice } from '../../backends/backend';
import type { Cancel, Clock } from '../clock';
import { Connection } from './connection';
import type { RunTracker } from './run-tracker';
import { describeDisconnection, type DeviceStatus, type Sender, type SenderObserver } from './sender';

/** A step that is later than this is planned again, so that the device gets the newest level. */
const LATE_MS = 2;

export class ReportSender implements Sender {
  private readonly profile: DeviceProfile;
  private readonly connection: Connection;
  private readonly trackers = new Map<Voice, RunTracker>();
  private last: Step;
  private sensorUsers = 0;
  private cancelWake?: Cancel;
  private whenStopped?: () => void;

  constructor(
    readonly device: StepDevice,
    private readonly clock: Clock,
    private readonly observer: SenderObserver,
  ) {
    this.profile = device.description.profile;
    this.last = restingStep(this.profile);
    this.connection = new Connection(device, clock, {
      onStatus: () => observer.onStatus(),
      onFault: (fault) => this.giveUp(t`${device.description.name} cannot be used. ${fault}`),
      onGone: () => {
        this.retireAll(describeDisconnection(this.device));
        observer.onLost();
        this.giveUp(describeDisconnection(this.device));
      },
    });
  }

  get status(): DeviceStatus {
    return this.connection.status;
  }

  get isOpen(): boolean {
    return this.connection.isOpen;
  }

  get isIdle(): boolean {
    return this.isStopped && this.connection.state !== 'opening' && !this.mustSwitchSensor;
  }

  /** When the device takes its next report. */
  get readyAtMs(): number {
    return this.last.timeMs + this.profile.gapMs + GAP_MARGIN_MS;
  }

  private get isAtRest(): boolean {
    return isSilent(this.last.levels) && !this.last.needsRepeat;
  }

  /** Nothing is left to write, or nothing can be written. */
  private get isStopped(): boolean {
    const { state } = this.connection;
    return this.trackers.size === 0 && (state === 'hung' || (state !== 'writing' && this.isAtRest));
  }

  private get mustSwitchSensor(): boolean {
    return this.isOpen && !this.whenStopped && this.connection.isSensing !== this.sensorUsers > 0;
  }

  async open(): Promise<void> {
    await this.connection.open();
    this.plan();
  }

  /** A stop shows whether it takes writes. */
  probe(): void {
    this.last = { ...this.last, needsRepeat: true };
    void this.open();
  }

  claim(voice: Voice, tracker: RunTracker): void {
    this.take(voice.motors);
    this.trackers.set(voice, tracker);
  }

  stop(motors: number[]): void {
    this.take(motors);
    this.plan();
  }

  sense(isOn: boolean): void {
    this.sensorUsers = Math.max(0, this.sensorUsers + (isOn ? 1 : -1));
    // A PlayStation pad on Bluetooth sends no motion before its first report.
    if (isOn && !this.isOpen) this.probe();
    else this.plan();
  }

  abort(failure: string): void {
    this.retireAll(failure);
    this.plan();
  }

  /** Only a quiet device is polled, so that a read never holds up a report. */
  poll(): void {
    if (this.isAtRest) this.connection.poll();
  }

  async close(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.whenStopped = resolve;
      this.abort(describeDisconnection(this.device));
    });
    await this.connection.close(this.readyAtMs);
  }

  plan(): void {
    this.cancelWake?.();
    const { state, isOpen } = this.connection;
    if (state === 'writing') return;
    const nowMs = this.clock.nowMs();
    const voices = [...this.trackers.keys()].filter((voice) => voice.startMs < Infinity);
    const step = isOpen ? nextStep(voices, this.profile, this.last, nowMs) : undefined;
    if (step && step.timeMs <= nowMs) return this.send(step);

    // A voice stays past its end until the stop that closes it has been sent.
    for (const voice of voices) {
      const endMs = voice.startMs + voice.passes.durationMs;
      if (endMs <= nowMs && (!step || endMs + 3 * this.profile.gapMs < step.timeMs)) this.retire(voice);
    }
    if (step) {
      this.cancelWake = this.clock.at(step.timeMs, () =>
        this.clock.nowMs() - step.timeMs > LATE_MS ? this.replace(step) : this.send(step),
      );
    } else if (this.isStopped && this.mustSwitchSensor) {
      this.switchSensor();
    } else if (this.isStopped) {
      this.whenStopped?.();
      this.observer.onIdle();
    } else if (isOpen) {
      const endsMs = voices
        .map((voice) => voice.startMs + voice.passes.durationMs)
        .filter((endMs) => endMs > nowMs);
      this.cancelWake = this.clock.after(Math.min(nowMs + HORIZON_MS / 2, ...endsMs) - nowMs, () =>
        this.plan(),
      );
    }
  }

  /** Only between effects, and after the gap, since its reports would silence a motor. */
  private switchSensor(): void {
    this.cancelWake = this.clock.at(Math.max(this.readyAtMs, this.clock.nowMs()), () => {
      void this.connection.sense(this.sensorUsers > 0).then(() => this.plan());
    });
  }

  /** The lateness of a dropped step still counts against the run. */
  private replace(dropped: Step): void {
    this.recordLateness(dropped);
    this.plan();
  }

  private send(step: Step): void {
    const sentAtMs = this.clock.nowMs();
    const written = this.connection.write(writtenLevels(step));
    this.last = step;
    void written.then((isWritten) => {
      if (!isWritten) return;
      if (this.connection.isRelayed) this.recordLateness(step);
      // The gap counts from the write's end, which is the only moment known to be after it.
      const timeMs = Math.max(step.timeMs, this.clock.nowMs() - GAP_MARGIN_MS);
      this.last = { ...step, timeMs, sentAtMs };
      this.plan();
    });
    for (const [voice, tracker] of this.trackers) {
      if (voice.startMs <= sentAtMs) tracker.record(voice, step, sentAtMs);
    }
  }

  private recordLateness({ timeMs }: Step): void {
    const latenessMs = this.clock.nowMs() - timeMs;
    for (const tracker of this.trackers.values()) tracker.recordLateness(latenessMs);
  }

  /** A write that hangs may yet set the motors going, so that level is remembered and stopped once it ends. */
  private giveUp(failure: string): void {
    if (this.connection.state !== 'hung') this.last = restingStep(this.profile);
    this.abort(failure);
  }

  private take(motors: number[]): void {
    for (const voice of this.trackers.keys()) {
      voice.motors = voice.motors.filter((motor) => !motors.includes(motor));
      if (voice.motors.length === 0) this.retire(voice);
    }
  }

  private retire(voice: Voice, failure?: string): void {
    this.trackers.get(voice)?.retire(voice, failure);
    this.trackers.delete(voice);
  }

  private retireAll(failure: string): void {
    for (const voice of this.trackers.keys()) this.retire(voice, failure);
  }
}
