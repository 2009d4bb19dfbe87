import { t } from '../../../common/language/translate';
import type { Level } from '../../../common/playback/levels';
import { GAP_MARGIN_MS, restingStep } from '../../../common/playback/pacing';
import { messageOf } from '../../../common/text';
import type { StepDevice, Output } from '../../backends/backend';
import { endsWithin } from '../../patience';
import type { Clock } from '../clock';
import { type DeviceStatus, NO_ANSWER, OPEN_PATIENCE_MS } from './sender';

/** Longer than the second after which Windows gives up on a write. */
const WRITE_PATIENCE_MS = 1500;
const WRITE_FAULT_MS = 10_000;

export interface ConnectionObserver {
  /** Its status has changed. */
  onStatus(): void;
  /** It has a fault, so nothing can play on it for now. */
  onFault(fault: string): void;
  onGone(): void;
}

/**
 * ```
 * shut -> opening -> ready <-> writing -> hung -> ready
 * ```
 * An opening, a write or a poll that fails leads back to `shut`, from where the next effect tries again.
 */
export type ConnectionState =
  | 'shut'
  /** Somebody waits for the device's handshake. */
  | 'opening'
  | 'ready'
  /** One write is in flight, or the stops that follow a failed one. */
  | 'writing'
  /** A write is overdue. Nobody waits for it, but if it ever ends, the device is stopped. */
  | 'hung';

const succeeds = (work: Promise<unknown>): Promise<boolean> =>
  work.then(
    () => true,
    () => false,
  );

/** Opens, writes to and closes one device, and deals with every way in which that can fail or hang. */
export class Connection {
  isSensing = false;
  private output?: Output;
  private fault?: string;
  /** A refused write may have had a passing cause, so its fault lapses. A script would otherwise never try again. */
  private faultEndsAtMs = Infinity;
  /** It outlives `opening` if the device does not answer, and is then waited for again rather than repeated. */
  private attempt?: Promise<void>;
  private opening?: Promise<void>;
  private writeStartMs?: number;
  private isWriteOverdue = false;
  private isWatchingWrites = false;
  private isPolling = false;
  /** `close` was called, so whatever opens or ends late is closed at once. */
  private isRetired = false;

  constructor(
    private readonly device: StepDevice,
    private readonly clock: Clock,
    private readonly observer: ConnectionObserver,
  ) {}

  /** One with a fault stays listed, and the next effect tries again. */
  get status(): DeviceStatus {
    return { isOpen: this.isOpen, battery: this.output?.battery, fault: this.fault };
  }

  get state(): ConnectionState {
    if (this.isWriteOverdue) return 'hung';
    if (this.writeStartMs !== undefined) return 'writing';
    if (this.opening) return 'opening';
    return this.output ? 'ready' : 'shut';
  }

  get isOpen(): boolean {
    return this.output !== undefined && this.state !== 'hung';
  }

  get isRelayed(): boolean {
    return this.output?.isRelayed === true;
  }

  /** Returns when the device is open, or the observer has been told why not. */
  open(): Promise<void> {
    if (this.state === 'hung') this.observer.onFault(NO_ANSWER.text);
    if (this.output) return Promise.resolve();
    this.opening ??= this.openInTime();
    return this.opening;
  }

  /** Tells whether the device took it. If not, the device has been stopped and closed, and the observer told. */
  write(levels: Level[]): Promise<boolean> {
    const { output } = this;
    return output ? this.follow(output, output.write(levels)) : Promise.resolve(false);
  }

  /** It takes the place of a write, since it may be several. */
  async sense(isOn: boolean): Promise<boolean> {
    const { output } = this;
    this.isSensing = isOn;
    return output !== undefined && this.follow(output, output.sense?.(isOn) ?? Promise.resolve());
  }

  poll(): void {
    if (this.clock.nowMs() >= this.faultEndsAtMs) this.setFault(undefined);
    const { output } = this;
    if (!output?.poll || this.state !== 'ready' || this.isPolling) return;
    this.isPolling = true;
    void succeeds(output.poll()).then((isThere) => {
      this.isPolling = false;
      // A write that has begun since will fail too, and deals with it.
      if (this.output !== output || this.state !== 'ready') return;
      if (isThere) return this.observer.onStatus();
      this.drop(output);
      this.observer.onGone();
    });
  }

  /** Closing may write too, so it waits for the time when the device takes its next report. */
  async close(readyAtMs: number): Promise<void> {
    this.isRetired = true;
    const { output } = this;
    if (!output || this.state === 'hung') return;
    this.output = undefined;
    await this.until(readyAtMs);
    await endsWithin(output.close(), WRITE_PATIENCE_MS, this.clock.after);
  }

  private async follow(output: Output, written: Promise<unknown>): Promise<boolean> {
    this.writeStartMs = this.clock.nowMs();
    this.watchWrites(WRITE_PATIENCE_MS);
    try {
      await written;
    } catch (error) {
      await this.recover(output, error);
      return false;
    }
    this.writeStartMs = undefined;
    if (this.state === 'hung') await this.endHang(output);
    return true;
  }

  private async openInTime(): Promise<void> {
    this.attempt ??= this.tryOpening();
    const hasAnswered = await endsWithin(this.attempt, OPEN_PATIENCE_MS, this.clock.after);
    this.opening = undefined;
    if (!this.output) this.setFault(hasAnswered ? this.fault : NO_ANSWER.text);
  }

  private async tryOpening(): Promise<void> {
    try {
      const output = await this.device.open();
      if (this.isRetired) return await output.close();
      this.output = output;
      this.setFault(undefined);
    } catch (error) {
      this.fault = messageOf(error);
    } finally {
      this.attempt = undefined;
    }
  }

  /** One timer serves a whole run of writes, which costs less than one each. */
  private watchWrites(delayMs: number): void {
    if (this.isWatchingWrites) return;
    this.isWatchingWrites = true;
    this.clock.after(delayMs, () => {
      this.isWatchingWrites = false;
      if (this.writeStartMs === undefined) return;
      const leftMs = this.writeStartMs + WRITE_PATIENCE_MS - this.clock.nowMs();
      if (leftMs > 0) return this.watchWrites(leftMs);
      this.isWriteOverdue = true;
      this.setFault(NO_ANSWER.text);
    });
  }

  private async endHang(output: Output): Promise<void> {
    if (this.isRetired) {
      await this.stopTwice(output);
      return this.drop(output);
    }
    this.isWriteOverdue = false;
    this.setFault(undefined);
  }

  /** A write can fail on a pad that is still there, and that would keep its last level for good. */
  private async recover(output: Output, error: unknown): Promise<void> {
    const isStopped = await this.stopTwice(output);
    let isThere = true;
    if (!isStopped && output.poll) isThere = await succeeds(output.poll());
    this.drop(output);
    if (!isThere) return this.observer.onGone();
    this.setFault(
      t`The system refused a write to it (${messageOf(error)}). Close other programs that use it, such as Steam, and reconnect it.`,
    );
    this.faultEndsAtMs = this.clock.nowMs() + (isStopped ? 0 : WRITE_FAULT_MS);
  }

  /** Tells whether the last stop was taken. It returns a gap after that, since closing may write too. */
  private async stopTwice(output: Output): Promise<boolean> {
    const { profile } = this.device.description;
    const waitForGap = (): Promise<void> => this.until(this.clock.nowMs() + profile.gapMs + GAP_MARGIN_MS);
    let isStopped = false;
    for (let stop = 0; stop < 2; stop++) {
      await waitForGap();
      this.writeStartMs = this.clock.nowMs();
      isStopped = await succeeds(output.write(restingStep(profile).levels));
    }
    await waitForGap();
    return isStopped;
  }

  private drop(output: Output): void {
    this.output = undefined;
    this.writeStartMs = undefined;
    this.isWriteOverdue = false;
    this.isSensing = false;
    void succeeds(output.close());
  }

  private setFault(fault: string | undefined): void {
    this.fault = fault;
    this.faultEndsAtMs = Infinity;
    this.observer.onStatus();
    if (fault) this.observer.onFault(fault);
  }

  private until(deadlineMs: number): Promise<void> {
    return new Promise((resolve) => this.clock.at(deadlineMs, resolve));
  }
}
