import { t } from '../../../common/language/translate';
import { SPEAKERS } from '../../backends/audio';
import type { Backend } from '../../backends/backend';
import { GamepadApiBackend } from '../../backends/gamepad-api/gamepad-api-backend';
import { VIRTUAL_DEVICE } from '../../backends/virtual';
import { endsWithin } from '../../patience';
import type { Clock } from '../clock';
import { Backlog } from './backlog';
import { DeviceWatcher } from './device-watcher';
import type { Command, Hosting, Message, MotorCommand, PlayCommand } from './protocol';
import { RunTracker } from './run-tracker';
import type { Sender } from './sender';

/** How long devices that are ready wait for another's handshake. It joins in when it can. */
const COMPANION_PATIENCE_MS = 1000;

export interface DispatcherOptions {
  /** The routes that this thread drives itself, the best first. */
  backends: Backend[];
  /** Only a window can play the speakers. */
  hasWindow?: boolean;
  findsPhones?: boolean;
  clock: Clock;
  post: (message: Message) => void;
  scanPeriodMs?: number;
}

/** Never resolves if none can be opened. */
function firstToOpen(senders: Sender[]): Promise<void> {
  return new Promise((resolve) => {
    for (const sender of senders) {
      void sender.open().then(() => {
        if (sender.isOpen) resolve();
      });
    }
  });
}

/** What runs on the playback thread: it owns the devices and carries out the engine's commands in order. */
export class Dispatcher {
  readonly deviceWatcher: DeviceWatcher;
  readonly gamepadApi: GamepadApiBackend;
  /** By the key of the device whose handshake held them up. */
  private readonly backlogs = new Map<string, Backlog>();
  private commands = 0;
  private idleAfterCommands = 0;

  constructor(private readonly options: DispatcherOptions) {
    const { backends, hasWindow, findsPhones, clock, post, scanPeriodMs } = options;
    this.gamepadApi = new GamepadApiBackend((write) => post({ type: 'gamepad-write', write }));
    this.deviceWatcher = new DeviceWatcher({
      fixedDevices: hasWindow ? [VIRTUAL_DEVICE, SPEAKERS] : [VIRTUAL_DEVICE],
      backends,
      clock,
      scanPeriodMs,
      findsPhones,
      onDevices: (list) => post({ type: 'devices', ...list }),
      onIdle: () => this.reportIfIdle(),
    });
  }

  handle(command: Command): void {
    if (command.type === 'gamepad-written') return this.gamepadApi.confirm(command.writeId);
    if (command.type === 'host') this.host(command);
    else if (command.type === 'probe') for (const sender of this.deviceWatcher.senders) sender.probe();
    else if (command.type === 'sense') this.deviceWatcher.senderOf(command.key)?.sense?.(command.isOn);
    else this.admit(command);
    this.commands++;
    this.reportIfIdle();
    if (this.idleAfterCommands < this.commands) this.options.clock.keepFine(true);
  }

  /** Returns once every motor is off and every device is closed, but for those that hang. */
  close(): Promise<void> {
    for (const key of this.backlogs.keys()) this.endBacklog(key);
    // The thread that would pass on their reports is waiting for this.
    this.gamepadApi.offer([]);
    return this.deviceWatcher.close();
  }

  private host(hosting: Hosting): void {
    this.gamepadApi.offer(hosting.gamepads);
    this.deviceWatcher.host(this.gamepadApi.pads, hosting);
  }

  private admit(command: MotorCommand): void {
    for (const { key } of command.targets) {
      const backlog = this.backlogs.get(key);
      if (!backlog) continue;
      const isOver = backlog.hasCaughtUp || (backlog.isEmpty && this.deviceWatcher.senderOf(key)?.isIdle);
      if (command.keepsRhythm && !isOver) return backlog.add(command);
      this.endBacklog(key);
    }
    this.carryOut(command);
  }

  private endBacklog(key: string): void {
    const commands = this.backlogs.get(key)?.abandon() ?? [];
    this.backlogs.delete(key);
    for (const command of commands) {
      if (command.type === 'stop') this.carryOut(command);
      else this.endUnplayed(command);
    }
    queueMicrotask(() => this.reportIfIdle());
  }

  /** The engine still hears of its end, and of the end of what it would have replaced. */
  private endUnplayed(command: PlayCommand): void {
    const tracker = new RunTracker(command, this.options.clock, this.options.post);
    for (const voice of tracker.voices) tracker.retire(voice);
    this.carryOut({ type: 'stop', targets: command.targets });
  }

  private carryOutLate(command: MotorCommand): void {
    this.carryOut(command);
    queueMicrotask(() => this.reportIfIdle());
  }

  private carryOut(command: MotorCommand): void {
    if (command.type === 'play') return this.play(command);
    for (const { key, motors } of command.targets) this.deviceWatcher.senderOf(key)?.stop(motors);
  }

  private play(command: PlayCommand): void {
    const { clock, post } = this.options;
    const tracker = new RunTracker(command, clock, post);
    const senders: Sender[] = [];
    for (const [index, { key }] of command.targets.entries()) {
      const voice = tracker.voices[index];
      const sender = this.deviceWatcher.senderOf(key);
      if (sender) {
        sender.claim(voice, tracker);
        senders.push(sender);
      } else {
        tracker.retire(voice, t`The device was disconnected. Reconnect it and play again.`);
      }
    }
    if (senders.every((sender) => sender.isOpen)) this.start(command, tracker, senders);
    else void this.openAndStart(command, tracker, senders);
  }

  /** The effect starts when all its devices can take a report, so that they play it whole and in step. */
  private start({ program }: PlayCommand, tracker: RunTracker, senders: Sender[]): number {
    const wantedMs = this.options.clock.nowMs() + (program.leadMs ?? 0);
    const startMs = Math.max(wantedMs, ...senders.map(({ readyAtMs }) => readyAtMs));
    tracker.start(startMs, () => senders.forEach((sender) => sender.plan()));
    return startMs;
  }

  private async openAndStart(command: PlayCommand, tracker: RunTracker, senders: Sender[]): Promise<void> {
    const { key } = command.targets[0];
    const backlog =
      command.keepsRhythm && !this.backlogs.has(key)
        ? new Backlog(this.options.clock, (late) => this.carryOutLate(late))
        : undefined;
    if (backlog) this.backlogs.set(key, backlog);
    await this.open(senders);
    const startMs = this.start(command, tracker, senders);
    if (senders.some((sender) => sender.isOpen)) backlog?.begin(startMs);
    else if (backlog) this.endBacklog(key);
  }

  /** One that failed last time is tried again and may join late, but holds up no other. */
  private async open(senders: Sender[]): Promise<void> {
    const faultless = senders.filter(({ status }) => !status.fault);
    const awaited = faultless.length > 0 ? faultless : senders;
    for (const sender of senders) {
      sender.plan();
      if (!awaited.includes(sender)) void sender.open();
    }
    const allDone = Promise.all(awaited.map((sender) => sender.open()));
    await Promise.race([allDone, firstToOpen(awaited)]);
    await endsWithin(allDone, COMPANION_PATIENCE_MS, this.options.clock.after);
  }

  private reportIfIdle(): void {
    if (this.idleAfterCommands === this.commands || !this.deviceWatcher.isIdle) return;
    if ([...this.backlogs.values()].some((backlog) => !backlog.isEmpty)) return;
    this.idleAfterCommands = this.commands;
    this.options.clock.keepFine(false);
    this.options.post({ type: 'idle', commands: this.commands });
  }
}
