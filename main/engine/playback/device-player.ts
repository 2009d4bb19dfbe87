import type { DeviceDescription, DeviceProfile } from '../../../common/device';
import { GAP_MARGIN_MS, HORIZON_MS, nextStep, restingStep, type Step } from '../../../common/playback/fit';
import { isSilent } from '../../../common/playback/levels';
import type { Voice } from '../../../common/playback/voice';
import { messageOf } from '../../../common/text';
import type { FoundDevice, Output } from '../../backends/backend';
import type { Cancel, Clock } from '../clock';
import type { Playback } from './playback';

/** A step that is later than this is planned again, so that the device gets the newest level. */
const LATE_MS = 2;

export interface DeviceObserver {
  onIdle(): void;
  /** Its status has changed. */
  onStatus(): void;
  onLost(): void;
}

/** Writes one device's reports on time. One write is in flight at most, and nothing queues behind it. */
export class DevicePlayer {
  private readonly profile: DeviceProfile;
  private readonly playbacks = new Map<Voice, Playback>();
  private last: Step;
  private output?: Output;
  private opening?: Promise<void>;
  private fault?: string;
  private isWriting = false;
  private cancelWake?: Cancel;
  private whenIdle?: () => void;

  constructor(
    readonly device: FoundDevice,
    private readonly clock: Clock,
    private readonly observer: DeviceObserver,
  ) {
    this.profile = device.description.profile;
    this.last = restingStep(this.profile);
  }

  /** What only using the device tells. One that could not be opened stays listed, and the next effect tries again. */
  get status(): Pick<DeviceDescription, 'isOpen' | 'battery' | 'fault'> {
    return { isOpen: this.isOpen, battery: this.output?.battery, fault: this.fault };
  }

  get isOpen(): boolean {
    return this.output !== undefined;
  }

  get isIdle(): boolean {
    return this.playbacks.size === 0 && !this.isWriting && !this.opening && this.isAtRest;
  }

  /** When the device takes its next report. */
  get readyAtMs(): number {
    return this.last.timeMs + this.profile.gapMs + GAP_MARGIN_MS;
  }

  private get isAtRest(): boolean {
    return isSilent(this.last.levels) && !this.last.needsRepeat;
  }

  open(): Promise<void> {
    if (this.output) return Promise.resolve();
    return (this.opening ??= this.device
      .open()
      .then(
        (output) => {
          [this.output, this.fault] = [output, undefined];
          this.observer.onStatus();
        },
        (error: unknown) => {
          this.fault = messageOf(error);
          this.observer.onStatus();
          this.retireAll(`${this.device.description.name} cannot be used. ${this.fault}`);
        },
      )
      .finally(() => {
        this.opening = undefined;
        this.plan();
      }));
  }

  /** Gives the voice its motors. It sounds from the next `plan` after its playback has started. */
  claim(voice: Voice, playback: Playback): void {
    this.take(voice.motors);
    this.playbacks.set(voice, playback);
  }

  stop(motors: number[]): void {
    this.take(motors);
    this.plan();
  }

  abort(failure: string): void {
    this.retireAll(failure);
    this.plan();
  }

  /** Only a quiet device is polled, so that a read never holds up a report. */
  poll(): void {
    const { output } = this;
    if (this.isAtRest && !this.isWriting)
      output?.poll?.().then(
        () => this.observer.onStatus(),
        () => this.lose(output),
      );
  }

  /** Sends the stops, then closes the device a gap later, since closing may write too. */
  async close(): Promise<void> {
    this.retireAll(this.disconnected);
    await new Promise<void>((resolve) => {
      this.whenIdle = resolve;
      this.plan();
    });
    const { output } = this;
    this.output = undefined;
    if (!output) return;
    await new Promise<void>((resolve) => this.clock.at(this.readyAtMs, resolve));
    await output.close().catch(() => undefined);
  }

  plan(): void {
    this.cancelWake?.();
    if (this.isWriting) return;
    const nowMs = this.clock.nowMs();
    const voices = [...this.playbacks.keys()].filter((voice) => voice.startMs < Infinity);
    const step = this.output && nextStep(voices, this.profile, this.last, nowMs);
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
    } else if (this.isIdle) {
      this.whenIdle?.();
      this.observer.onIdle();
    } else if (this.output) {
      const endsMs = voices
        .map((voice) => voice.startMs + voice.passes.durationMs)
        .filter((endMs) => endMs > nowMs);
      this.cancelWake = this.clock.after(Math.min(nowMs + HORIZON_MS / 2, ...endsMs) - nowMs, () =>
        this.plan(),
      );
    }
  }

  /** The lateness of a dropped step still counts against the playback. */
  private replace(dropped: Step): void {
    const nowMs = this.clock.nowMs();
    for (const playback of this.playbacks.values()) playback.recordLateness(nowMs - dropped.timeMs);
    this.plan();
  }

  private send(step: Step): void {
    const { output } = this;
    if (!output) return;
    const sentAtMs = this.clock.nowMs();
    this.isWriting = true;
    this.last = step;
    output.write(step.levels).then(
      () => {
        // The gap counts from the write's end, which is the only moment known to be after it.
        this.last = { ...step, timeMs: Math.max(step.timeMs, this.clock.nowMs() - GAP_MARGIN_MS) };
        this.isWriting = false;
        this.plan();
      },
      () => this.stopAndLose(output),
    );
    for (const [voice, playback] of this.playbacks) {
      if (voice.startMs <= sentAtMs) playback.record(voice, step, sentAtMs);
    }
  }

  private get disconnected(): string {
    return `${this.device.description.name} was disconnected. Reconnect it and play again.`;
  }

  /** A write can fail on a pad that is still there, and that would keep its last level for good. */
  private async stopAndLose(output: Output): Promise<void> {
    const { levels } = restingStep(this.profile);
    const waitForGap = (): Promise<void> =>
      new Promise((resolve) =>
        this.clock.at(this.clock.nowMs() + this.profile.gapMs + GAP_MARGIN_MS, resolve),
      );
    for (let stop = 0; stop < 2; stop++) {
      await waitForGap();
      await output.write(levels).catch(() => undefined);
    }
    // Closing may write too.
    await waitForGap();
    this.lose(output);
  }

  private lose(output: Output): void {
    const wasOpen = this.output === output;
    this.output = undefined;
    this.isWriting = false;
    this.last = restingStep(this.profile);
    this.retireAll(this.disconnected);
    if (wasOpen) {
      void output.close().catch(() => undefined);
      this.observer.onLost();
    }
    this.plan();
  }

  private take(motors: number[]): void {
    for (const voice of this.playbacks.keys()) {
      voice.motors = voice.motors.filter((motor) => !motors.includes(motor));
      if (voice.motors.length === 0) this.retire(voice);
    }
  }

  private retire(voice: Voice, failure?: string): void {
    this.playbacks.get(voice)?.retire(voice, failure);
    this.playbacks.delete(voice);
  }

  private retireAll(failure: string): void {
    for (const voice of this.playbacks.keys()) this.retire(voice, failure);
  }
}
