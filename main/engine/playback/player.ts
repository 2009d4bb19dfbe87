import { AUDIO_LEAD_MS } from '../../../common/hosted';
import type { Backend } from '../../backends/backend';
import { HostedBackend, type Hosting } from '../../backends/hosted';
import { SPEAKERS, VIRTUAL_DEVICE, virtualBackend } from '../../backends/virtual';
import type { Clock } from '../clock';
import { Playback } from './playback';
import type { Command, Message, PlayCommand } from './protocol';
import { Roster } from './roster';

export interface PlayerOptions {
  /** The pads that this thread drives itself. */
  pads: Backend;
  /** Only a window can play them. */
  hasSpeakers?: boolean;
  clock: Clock;
  post: (message: Message) => void;
  scanPeriodMs?: number;
}

/** What runs on the playback thread: it owns the devices and carries out the engine's commands in order. */
export class Player {
  readonly roster: Roster;
  private readonly hosted: HostedBackend;
  private commands = 0;
  private idleAfterCommands = 0;

  constructor(private readonly options: PlayerOptions) {
    const { pads, clock, post, scanPeriodMs } = options;
    this.hosted = new HostedBackend(pads, (write) => post({ type: 'hosted-write', ...write }));
    this.roster = new Roster(
      [virtualBackend(options.hasSpeakers ? [VIRTUAL_DEVICE, SPEAKERS] : [VIRTUAL_DEVICE]), this.hosted],
      clock,
      {
        onDevices: (devices, faults) => post({ type: 'devices', devices, faults }),
        onIdle: () => this.reportIfIdle(),
      },
      scanPeriodMs,
    );
  }

  handle(command: Command): void {
    if (command.type === 'play') this.play(command);
    else if (command.type === 'host') this.host(command);
    else for (const { key, motors } of command.targets) this.roster.playerOf(key)?.stop(motors);
    this.commands++;
    this.reportIfIdle();
  }

  private host(hosting: Hosting): void {
    this.hosted.hosting = hosting;
    void this.roster.scan();
  }

  private play(command: PlayCommand): void {
    const { clock, post } = this.options;
    const playback = new Playback(command, clock, post);
    const players = command.targets.flatMap(({ key }, index) => {
      const player = this.roster.playerOf(key);
      if (player) player.claim(playback.voices[index], playback);
      else
        playback.retire(playback.voices[index], 'The device was disconnected. Reconnect it and play again.');
      return player ?? [];
    });
    // The effect starts when all its devices can take a report, so that they play it whole and in step.
    const start = (): void => {
      const leadMs = Math.max(
        command.program.leadMs ?? 0,
        players.some(({ device }) => device.description.isAudio) ? AUDIO_LEAD_MS : 0,
      );
      const startMs = Math.max(clock.nowMs() + leadMs, ...players.map((player) => player.readyAtMs));
      playback.start(startMs, () => players.forEach((player) => player.plan()));
    };
    // One that failed last time is tried again and may join late, but holds up no other.
    const sound = players.filter(({ status }) => !status.fault);
    const awaited = sound.length > 0 ? sound : players;
    if (players.every((player) => player.isOpen)) return start();
    for (const player of players) {
      player.plan();
      void player.open();
    }
    void Promise.all(awaited.map((player) => player.open())).then(start);
  }

  private reportIfIdle(): void {
    if (this.idleAfterCommands === this.commands || !this.roster.isIdle) return;
    this.idleAfterCommands = this.commands;
    this.options.post({ type: 'idle', commands: this.commands });
  }
}
