import type { DeviceDescription } from '../../../common/device';
import type { Backend, FoundDevice } from '../../backends/backend';
import type { Cancel, Clock } from '../clock';
import { DevicePlayer } from './device-player';

/** node-hid has no hot-plug events, so the devices are listed again and again. */
const SCAN_PERIOD_MS = 2000;

export interface RosterObserver {
  onDevices(devices: DeviceDescription[], faults: string[]): void;
  onIdle(): void;
}

interface Member {
  player: DevicePlayer;
  description: DeviceDescription;
}

/** The devices that are present, each with its player. */
export class Roster {
  private readonly members = new Map<string, Member>();
  /** Pads that failed in use, until they are back or nothing plays. */
  private readonly missed = new Set<string>();
  private faults: string[] = [];
  private losses = 0;
  private published = '';
  private cancelScan?: Cancel;
  private scanning = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly backends: Backend[],
    private readonly clock: Clock,
    private readonly observer: RosterObserver,
    private readonly scanPeriodMs = SCAN_PERIOD_MS,
  ) {}

  get isIdle(): boolean {
    return [...this.members.values()].every(({ player }) => player.isIdle);
  }

  playerOf(key: string): DevicePlayer | undefined {
    return this.members.get(key)?.player;
  }

  /** Lists the devices now, and from then on once a period. */
  scan(): Promise<void> {
    return (this.scanning = this.scanning.then(async () => {
      const { losses } = this;
      const listings = await Promise.all(this.backends.map((backend) => backend.list()));
      if (this.isClosed) return;
      this.faults = listings.flatMap(({ fault }) => fault ?? []);
      // A list that was begun before a pad dropped out would bring it back.
      if (losses === this.losses) this.update(listings.flatMap(({ devices }) => devices));
      this.scheduleScan();
    }));
  }

  abort(failure: string): void {
    for (const { player } of this.members.values()) player.abort(failure);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.cancelScan?.();
    await Promise.all([this.scanning, ...[...this.members.values()].map(({ player }) => player.close())]);
  }

  private scheduleScan(): void {
    this.cancelScan?.();
    this.cancelScan = this.clock.after(this.scanPeriodMs, () => {
      const members = [...this.members.values()];
      for (const { player } of members) player.poll();
      const isPadPlaying = members.some(
        ({ player, description }) => description.product && !description.isAudio && !player.isIdle,
      );
      if (!isPadPlaying) this.missed.clear();
      // Listing can slow down running writes, so it waits, unless a pad that dropped out is expected back.
      if (isPadPlaying && this.missed.size === 0) this.scheduleScan();
      else void this.scan();
    });
  }

  private update(found: FoundDevice[]): void {
    const addresses = new Map(found.map(({ description, address }) => [description.key, address]));
    for (const [key, { player }] of this.members) {
      if (addresses.get(key) === player.device.address) continue;
      this.members.delete(key);
      void player.close();
    }
    for (const device of found) {
      const { key } = device.description;
      const member = this.members.get(key) ?? this.admit(device);
      member.description = device.description;
      this.missed.delete(key);
    }
    this.publish();
  }

  private admit(device: FoundDevice): Member {
    const { description } = device;
    const player = new DevicePlayer(device, this.clock, {
      onIdle: () => this.observer.onIdle(),
      onStatus: () => this.publish(),
      onLost: () => {
        if (this.members.get(description.key) !== member) return;
        this.members.delete(description.key);
        this.missed.add(description.key);
        this.losses++;
        this.publish();
        // The system may list it for a moment yet.
        if (!this.isClosed) this.scheduleScan();
      },
    });
    const member: Member = { player, description };
    this.members.set(description.key, member);
    return member;
  }

  private publish(): void {
    const devices = [...this.members.values()].map(({ player: { status }, description }) => ({
      ...description,
      ...status,
      fault: description.fault ?? status.fault,
    }));
    const published = JSON.stringify([devices, this.faults]);
    if (published === this.published) return;
    this.published = published;
    this.observer.onDevices(devices, this.faults);
  }
}
