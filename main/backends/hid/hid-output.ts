import { setTimeout as sleep } from 'node:timers/promises';
import type { Battery } from '../../../common/device';
import type { Level } from '../../../common/playback/levels';
import type { Output } from '../backend';
import { explainHandshakeFailure } from './faults';
import type { HidDevice } from './node-hid';
import {
  type HidHandle,
  type HidTransport,
  type PadModel,
  type PadSession,
  QUEUED_INPUTS,
} from './pad-model';

const POLLS_PER_BATTERY_CHECK = 15;
const SILENT_POLLS_BEFORE_NUDGE = 3;

/** An open pad. It has no reader thread: input is read for the handshake, and then only when polled. */
export class HidOutput implements Output {
  battery?: Battery;
  private session?: PadSession;
  private isInHandshake = true;
  private readyAtMs = 0;
  private polls = 0;
  private silentPolls = 0;

  constructor(
    private readonly device: HidDevice,
    private readonly model: PadModel,
    private readonly transport: HidTransport,
  ) {}

  /** Returns when the pad can take its first effect. If it fails, the pad is closed. */
  async connect(): Promise<this> {
    const { device } = this;
    const handle: HidHandle = {
      write: (report) => (this.isInHandshake ? this.writeInHandshake(report) : device.write(report)),
      read: (timeoutMs) => this.read(timeoutMs),
      getFeatureReport: (id, length) => device.getFeatureReport(id, length),
      sendFeatureReport: (report) => device.sendFeatureReport(report),
    };
    try {
      this.session = await this.model.connect(handle, this.transport);
      await this.awaitGap();
      this.isInHandshake = false;
      return this;
    } catch (error) {
      await device.close();
      throw new Error(explainHandshakeFailure(error), { cause: error });
    }
  }

  write(levels: Level[]): Promise<unknown> {
    return this.session?.rumble(levels) ?? Promise.resolve();
  }

  async sense(isOn: boolean): Promise<void> {
    this.isInHandshake = true;
    try {
      await this.session?.sense?.(isOn);
    } finally {
      await this.awaitGap();
      this.isInHandshake = false;
    }
  }

  /** One read shows that the pad is still there. Now and then the queue is emptied, for a fresh battery level. */
  async poll(): Promise<void> {
    const isBatteryDue =
      this.model.batteryIn && (this.polls % POLLS_PER_BATTERY_CHECK === 0 || !this.battery);
    this.polls++;
    const mostInputs = isBatteryDue ? QUEUED_INPUTS : 1;
    let inputs = 0;
    for (; inputs < mostInputs; inputs++) {
      const input = await this.read(0);
      if (!input?.length) break;
    }
    this.silentPolls = inputs > 0 ? 0 : this.silentPolls + 1;
    if (this.silentPolls >= SILENT_POLLS_BEFORE_NUDGE) await this.session?.nudge?.();
  }

  async close(): Promise<void> {
    this.isInHandshake = true;
    // A pad that is gone takes no release, but its handle must still be closed.
    await this.session?.release?.().catch(() => undefined);
    await this.device.close();
  }

  private async read(timeoutMs?: number): Promise<Buffer | undefined> {
    const input = await this.device.read(timeoutMs);
    if (input?.length) this.battery = this.model.batteryIn?.(input) ?? this.battery;
    return input;
  }

  /** The pad's gap holds for these reports too. After the handshake, the sender keeps it. */
  private async writeInHandshake(report: Buffer | number[]): Promise<number> {
    await this.awaitGap();
    const written = await this.device.write(report);
    this.readyAtMs = performance.now() + this.model.profile(this.transport).gapMs;
    return written;
  }

  private async awaitGap(): Promise<void> {
    while (performance.now() < this.readyAtMs) await sleep(this.readyAtMs - performance.now());
  }
}
