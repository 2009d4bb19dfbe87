import type { DeviceDescription } from '../../../common/device';
import { PhoneWatcher } from '../../backends/adb/phone-watcher';
import { inHdMode } from '../../backends/audio';
import type { Backend, FoundDevice, FoundPad } from '../../backends/backend';
import { onBestRoutes } from '../../backends/best-routes';
import { PadKeys } from '../../backends/pad-keys';
import type { Cancel, Clock } from '../clock';
import { PadSearch } from './pad-search';
import type { DeviceList, Hosting } from './protocol';
import { ReportSender } from './report-sender';
import type { Sender, SenderObserver } from './sender';
import { VoiceSender } from './voice-sender';

/** No route has hot-plug events, so the devices are listed again and again. */
const SCAN_PERIOD_MS = 2000;

export interface DeviceWatcherOptions {
  /** Those that are always there. */
  fixedDevices: FoundDevice[];
  /** The best route first. */
  backends: Backend[];
  clock: Clock;
  scanPeriodMs?: number;
  findsPhones?: boolean;
  onDevices: (list: DeviceList) => void;
  onIdle: () => void;
}

interface Member {
  sender: Sender;
  description: DeviceDescription;
}

/** Follows the devices as they come and go, and keeps a sender for each. */
export class DeviceWatcher {
  private readonly members = new Map<string, Member>();
  /** Pads that failed in use, until they are back or nothing plays. */
  private readonly missed = new Set<string>();
  private readonly search: PadSearch;
  private readonly phones = new PhoneWatcher(() => this.update());
  private readonly keys = new PadKeys();
  private gamepadApiPads: FoundPad[] = [];
  private hdKey?: string;
  private published = '';
  private cancelScan?: Cancel;
  private isClosed = false;

  constructor(private readonly options: DeviceWatcherOptions) {
    this.search = new PadSearch(options.backends, options.clock, () => this.update());
    if (options.findsPhones) this.phones.switchOn();
  }

  get isIdle(): boolean {
    return this.senders.every((sender) => sender.isIdle);
  }

  get senders(): Sender[] {
    return [...this.members.values()].map(({ sender }) => sender);
  }

  senderOf(key: string): Sender | undefined {
    return this.members.get(key)?.sender;
  }

  /** Lists the devices now, and from then on once a period. Those that need no listing come at once. */
  async start(): Promise<void> {
    this.update();
    await Promise.all([this.scan(), this.phones.refresh()]);
  }

  /** Takes what the window plays: pads through the Gamepad API, and one pad's voice coils through an audio output. */
  host(gamepadApiPads: FoundPad[], { hdKey, findsPhones }: Hosting): void {
    this.gamepadApiPads = gamepadApiPads;
    this.hdKey = hdKey;
    if (findsPhones) this.phones.switchOn();
    else this.phones.switchOff();
    void this.phones.refresh();
    this.update();
  }

  abort(failure: string): void {
    for (const sender of this.senders) sender.abort(failure);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.cancelScan?.();
    await Promise.all(this.senders.map((sender) => sender.close()));
    this.phones.close();
  }

  private async scan(): Promise<void> {
    await this.search.refresh();
    this.update();
    this.scheduleScan();
  }

  private scheduleScan(): void {
    const { clock, scanPeriodMs = SCAN_PERIOD_MS } = this.options;
    this.cancelScan?.();
    if (this.isClosed) return;
    this.cancelScan = clock.after(scanPeriodMs, () => {
      void this.phones.refresh();
      const members = [...this.members.values()];
      for (const { sender } of members) sender.poll?.();
      const isPadPlaying = members.some(
        ({ sender, description }) => description.route && sender.device.takes === 'steps' && !sender.isIdle,
      );
      if (!isPadPlaying) this.missed.clear();
      // Listing can slow down running writes, so it waits, unless a pad that dropped out is expected back.
      if (isPadPlaying && this.missed.size === 0) this.scheduleScan();
      else void this.scan();
    });
  }

  private foundDevices(): FoundDevice[] {
    const pads = onBestRoutes([...this.search.padsByRoute, this.gamepadApiPads]);
    const devices = this.keys.assign(pads).map((pad) => {
      const { hasAudioHaptics, key } = pad.description;
      return hasAudioHaptics && key === this.hdKey ? inHdMode(pad) : pad;
    });
    return [...this.options.fixedDevices, ...devices, ...this.phones.devices];
  }

  private update(): void {
    if (this.isClosed) return;
    const found = this.foundDevices();
    const addresses = new Map(found.map(({ description, address }) => [description.key, address]));
    for (const [key, { sender }] of this.members) {
      if (addresses.get(key) === sender.device.address) continue;
      this.members.delete(key);
      void sender.close();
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
    const { clock } = this.options;
    const observer: SenderObserver = {
      onIdle: this.options.onIdle,
      onStatus: () => this.publish(),
      onLost: () => {
        if (this.members.get(description.key) !== member) return;
        this.members.delete(description.key);
        this.missed.add(description.key);
        this.search.forget(device.place);
        this.publish();
        // The system may list it for a moment yet.
        this.scheduleScan();
      },
    };
    const sender =
      device.takes === 'steps'
        ? new ReportSender(device, clock, observer)
        : new VoiceSender(device, clock, observer);
    const member: Member = { sender, description };
    this.members.set(description.key, member);
    return member;
  }

  private publish(): void {
    const devices = [...this.members.values()].map(({ sender: { status }, description }) => ({
      ...description,
      ...status,
      fault: description.fault ?? status.fault,
    }));
    const list = {
      devices,
      faults: [...this.search.faults, ...this.phones.faults],
      phoneSearch: this.phones.search,
    };
    const published = JSON.stringify(list);
    if (published === this.published) return;
    this.published = published;
    this.options.onDevices(list);
  }
}
