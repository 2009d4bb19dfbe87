import { t } from '../../../common/language/translate';
import type { Voice } from '../../../common/playback/voice';
import { messageOf } from '../../../common/text';
import type { VoiceDevice, VoiceOutput } from '../../backends/backend';
import { endsWithin } from '../../patience';
import type { Cancel, Clock } from '../clock';
import type { RunTracker } from './run-tracker';
import {
  describeDisconnection,
  type DeviceStatus,
  NO_ANSWER,
  OPEN_PATIENCE_MS,
  type Sender,
  type SenderObserver,
} from './sender';

/** A voice that is handed over later than this skips what it has missed, so that it is in step with the others. */
const LATE_MS = 30;

interface Delivery {
  tracker: RunTracker;
  /** Absent until the voice has a start and the device is open. */
  cancelWake?: Cancel;
  isHandedOver: boolean;
}

/** Hands a device each voice whole, or in parts if it is long. Between those the device keeps the time. */
export class VoiceSender implements Sender {
  private readonly deliveries = new Map<Voice, Delivery>();
  private output?: VoiceOutput;
  private opening?: Promise<void>;
  private stopping?: Promise<void>;
  private fault?: string;
  private refusal?: string;

  constructor(
    readonly device: VoiceDevice,
    private readonly clock: Clock,
    private readonly observer: SenderObserver,
  ) {}

  get status(): DeviceStatus {
    return { isOpen: this.isOpen, fault: this.fault, refusal: this.refusal };
  }

  get isOpen(): boolean {
    return this.output !== undefined;
  }

  get isIdle(): boolean {
    return this.deliveries.size === 0 && !this.opening && !this.stopping;
  }

  get readyAtMs(): number {
    return this.clock.nowMs() + this.device.leadMs;
  }

  async open(): Promise<void> {
    if (!this.output) this.opening ??= this.openInTime();
    await this.opening;
    this.plan();
  }

  probe(): void {
    void this.open();
  }

  claim(voice: Voice, tracker: RunTracker): void {
    this.take(voice.motors);
    this.deliveries.set(voice, { tracker, isHandedOver: false });
    if (this.refusal) this.setRefusal(undefined);
  }

  plan(): void {
    for (const [voice, delivery] of this.deliveries) {
      const isNew = voice.startMs < Infinity && !delivery.cancelWake;
      if (isNew && this.output) this.handOverAt(voice.startMs, voice, delivery);
    }
    if (this.isIdle) this.observer.onIdle();
  }

  stop(motors: number[]): void {
    this.take(motors);
    this.plan();
  }

  abort(failure: string): void {
    for (const voice of this.deliveries.keys()) this.cut(voice, failure);
    this.plan();
  }

  async close(): Promise<void> {
    this.abort(describeDisconnection(this.device));
    await this.stopping;
  }

  private async openInTime(): Promise<void> {
    let fault = NO_ANSWER.text;
    const attempt = this.device.open().then(
      (output) => (this.output = output),
      (error: unknown) => (fault = messageOf(error)),
    );
    await endsWithin(attempt, OPEN_PATIENCE_MS, this.clock.after);
    this.opening = undefined;
    this.fault = this.output ? undefined : fault;
    this.observer.onStatus();
    if (this.fault) this.abort(t`${this.device.description.name} cannot be used. ${fault}`);
  }

  private handOverAt(dueMs: number, voice: Voice, delivery: Delivery): void {
    if (dueMs <= this.clock.nowMs()) this.handOver(dueMs, voice, delivery);
    else delivery.cancelWake = this.clock.at(dueMs, () => this.handOver(dueMs, voice, delivery));
  }

  private handOver(dueMs: number, voice: Voice, delivery: Delivery): void {
    const latenessMs = this.clock.nowMs() - dueMs;
    const fromMs = latenessMs > LATE_MS ? dueMs + Math.round(latenessMs) : dueMs;
    const part = this.output?.play(voice, fromMs);
    if (!part) return;
    delivery.isHandedOver = true;
    delivery.tracker.recordPart(voice, part, fromMs, this.clock.nowMs() - dueMs);
    void part.outcome.then((refusal) => {
      if (refusal && this.deliveries.has(voice)) this.refuse(voice, refusal);
    });
    const endMs = voice.startMs + voice.passes.durationMs;
    if (part.endMs < endMs) return this.handOverAt(part.endMs, voice, delivery);
    delivery.cancelWake = this.clock.at(endMs, () => {
      // A short effect is over before the device has said whether it played it.
      void part.outcome.then(() => {
        this.retire(voice);
        this.plan();
      });
    });
  }

  private refuse(voice: Voice, refusal: string): void {
    this.setRefusal(refusal);
    this.cut(voice, t`${this.device.description.name} did not vibrate. ${refusal}`);
    this.plan();
  }

  private setRefusal(refusal: string | undefined): void {
    this.refusal = refusal;
    this.observer.onStatus();
  }

  private take(motors: number[]): void {
    for (const voice of this.deliveries.keys()) {
      voice.motors = voice.motors.filter((motor) => !motors.includes(motor));
      if (voice.motors.length === 0) this.cut(voice);
    }
  }

  /** Ends a voice before its time. */
  private cut(voice: Voice, failure?: string): void {
    const isHandedOver = this.deliveries.get(voice)?.isHandedOver;
    this.retire(voice, failure);
    if (!isHandedOver || this.deliveries.size > 0) return;
    const stopping = this.output?.stop().then(() => {
      if (this.stopping === stopping) this.stopping = undefined;
      this.plan();
    });
    this.stopping = stopping;
  }

  private retire(voice: Voice, failure?: string): void {
    const delivery = this.deliveries.get(voice);
    this.deliveries.delete(voice);
    delivery?.cancelWake?.();
    delivery?.tracker.retire(voice, failure);
  }
}
