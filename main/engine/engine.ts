import { EventEmitter, once } from 'node:events';
import { type Device, gripMotors, type Tuning, tuningIn } from '../../common/device';
import type { GamepadWrite } from '../../common/gamepad-api';
import { modelsOf } from '../../common/playback/motor-model';
import type { Program } from '../../common/playback/program';
import type { Progress, RunFigures } from '../../common/playback/progress';
import { NumberedDevices } from './numbered-devices';
import type { Command, Hosting, Message, Rhythm, PlayCommand, PlaybackLink } from './playback/protocol';

export interface Vibrator {
  deviceId: number;
  /** Counts from 1. */
  vibratorId: number;
}

export interface Ending {
  /** False if it was stopped or replaced, or if its device failed. */
  isComplete: boolean;
  failure?: string;
}

export interface RunObserver {
  /** `startMs` is the same moment on the monotonic clock. */
  onStart?(startEpochMs: number, startMs: number): void;
  onProgress?(progress: Progress): void;
  onEnd?(ending: Ending): void;
  /** Comes last, once the closing stops have been sent. */
  onFigures?(figures: RunFigures): void;
}

/** A program that was started, with the vibrators that it still has. */
export interface Run {
  readonly id: number;
  readonly program: Program;
  vibrators: Vibrator[];
}

interface PlaySettings extends Rhythm {
  /** For this run, in place of what is stored. */
  tuning?: Partial<Tuning>;
}

interface EngineEvents {
  devices: [devices: Device[], before: Device[]];
  'gamepad-write': [write: GamepadWrite];
  /** Something has begun to play, or the last stop has been written. */
  busy: [isBusy: boolean];
  'run-started': [run: Run, startEpochMs: number];
  /** It has lost some or all of its vibrators before its end. */
  'run-cut': [run: Run];
}

const isSame = (first: Vibrator, second: Vibrator): boolean =>
  first.deviceId === second.deviceId && first.vibratorId === second.vibratorId;

export function gripsOf({ deviceId, profile }: Device): Vibrator[] {
  return gripMotors(profile).map((motor) => ({ deviceId, vibratorId: motor + 1 }));
}

export function vibratorsOf({ deviceId, profile }: Device): Vibrator[] {
  return profile.motors.map((_, motor) => ({ deviceId, vibratorId: motor + 1 }));
}

/** The devices, and what plays on each vibrator. It has no rules: the newest program takes what it asks for. */
export class Engine extends EventEmitter<EngineEvents> {
  readonly devices = new NumberedDevices();
  isBusy = false;
  private readonly runs = new Map<number, { run: Run; observer: RunObserver; hasEnded: boolean }>();
  private hosting: Hosting = { gamepads: [] };
  private commands = 0;
  private isWanted = false;

  constructor(
    private readonly link: PlaybackLink,
    private readonly tunings: () => Partial<Record<string, Tuning>> = () => ({}),
  ) {
    super();
    link.listen((message) => this.receive(message));
  }

  /** Brings the devices and runs up to date, for callers that cannot wait for the event loop. */
  catchUp(): void {
    this.link.catchUp();
  }

  /** While something plays the process stays alive anyway. */
  keepAlive(isWanted: boolean): void {
    this.isWanted = isWanted;
    this.link.hold(this.isBusy || isWanted);
  }

  /** The first becomes the local device, and the others play along with the lab's own playback. */
  choose(deviceIds: number[]): void {
    this.changeDevices(() => this.devices.choose(deviceIds));
  }

  /** Says what the window plays for us. What is left out stays as it is. */
  host(change: Partial<Hosting>): void {
    const hosting = { ...this.hosting, ...change };
    if (JSON.stringify(hosting) === JSON.stringify(this.hosting)) return;
    this.hosting = hosting;
    this.send({ type: 'host', ...hosting });
  }

  confirmGamepadWrite(writeId: number): void {
    this.link.send({ type: 'gamepad-written', writeId });
  }

  /** Opens every device and tries a write that moves nothing. Each one's fault then says how that went. */
  probe(): Promise<void> {
    this.send({ type: 'probe' });
    return this.whenIdle();
  }

  /** Each call that switches a pad's accelerometer on is paired with one that switches it off. */
  sense(deviceId: number, isOn: boolean): void {
    this.send({ type: 'sense', key: this.devices.keyOf(deviceId), isOn });
  }

  /** Resolves once nothing plays and the last stop has been written. */
  async whenIdle(): Promise<void> {
    if (this.isBusy) await once(this, 'busy');
  }

  tuningOf(deviceId: number): Tuning {
    return tuningIn(this.tunings(), this.devices.get(deviceId));
  }

  runOn(vibrator: Vibrator): Run | undefined {
    for (const { run } of this.runs.values())
      if (run.vibrators.some((own) => isSame(own, vibrator))) return run;
    return undefined;
  }

  play(
    program: Program,
    vibrators: Vibrator[],
    observer: RunObserver = {},
    { keepsRhythm, tuning }: PlaySettings = {},
  ): Run {
    const id = this.commands;
    const targets = this.toTargets(vibrators, tuning);
    this.send({
      type: 'play',
      id,
      program,
      targets,
      isWatched: observer.onProgress !== undefined,
      keepsRhythm,
    });
    this.takeAway((vibrator) => vibrators.some((wanted) => isSame(wanted, vibrator)));
    const run = { id, program, vibrators };
    this.runs.set(id, { run, observer, hasEnded: false });
    return run;
  }

  stop(vibrators: Vibrator[], { keepsRhythm }: Rhythm = {}): void {
    if (vibrators.length === 0) return;
    this.send({ type: 'stop', targets: this.toTargets(vibrators), keepsRhythm });
    this.takeAway((vibrator) => vibrators.some((stopped) => isSame(stopped, vibrator)));
  }

  /** Every vibrator, since a run that has been stopped in its rhythm may still have its time to come. */
  stopAll(): void {
    if (this.runs.size > 0) this.stop(this.devices.all.flatMap(vibratorsOf));
  }

  /** Returns with every motor off. It blocks, so that it also works while the process exits. */
  closeSync(): void {
    this.link.closeSync();
  }

  private send(command: Command): void {
    this.commands++;
    this.link.send(command);
    this.setBusy(true);
  }

  private setBusy(isBusy: boolean): void {
    if (isBusy === this.isBusy) return;
    this.isBusy = isBusy;
    this.link.hold(isBusy || this.isWanted);
    this.emit('busy', isBusy);
  }

  private toTargets(vibrators: Vibrator[], change?: Partial<Tuning>): PlayCommand['targets'] {
    return [...new Set(vibrators.map(({ deviceId }) => deviceId))].map((deviceId) => {
      const device = this.devices.get(deviceId);
      const tuning = { ...this.tuningOf(deviceId), ...change };
      return {
        key: this.devices.keyOf(deviceId),
        trim: tuning.trim,
        isSwapped: tuning.isSwapped,
        models: device && modelsOf(device, tuning),
        motors: vibrators
          .filter((vibrator) => vibrator.deviceId === deviceId)
          .map(({ vibratorId }) => vibratorId - 1),
      };
    });
  }

  private takeAway(isTaken: (vibrator: Vibrator) => boolean): void {
    for (const [id, { run }] of [...this.runs]) {
      if (!run.vibrators.some(isTaken)) continue;
      run.vibrators = run.vibrators.filter((vibrator) => !isTaken(vibrator));
      this.emit('run-cut', run);
      if (run.vibrators.length === 0) this.end(id, false);
    }
  }

  private end(id: number, isComplete: boolean, failure?: string): void {
    const entry = this.runs.get(id);
    if (!entry || entry.hasEnded) return;
    entry.hasEnded = true;
    entry.run.vibrators = [];
    if (failure) this.emit('run-cut', entry.run);
    entry.observer.onEnd?.({ isComplete, failure });
  }

  private changeDevices(change: () => void): void {
    const before = this.devices.all;
    change();
    this.takeAway(({ deviceId }) => !this.devices.get(deviceId));
    this.emit('devices', this.devices.all, before);
  }

  private receive(message: Message): void {
    switch (message.type) {
      case 'devices':
        return this.changeDevices(() => this.devices.update(message));
      case 'gamepad-write':
        this.emit('gamepad-write', message.write);
        return;
      case 'started': {
        const entry = this.runs.get(message.id);
        if (entry) this.emit('run-started', entry.run, message.startEpochMs);
        return entry?.observer.onStart?.(message.startEpochMs, message.startMs);
      }
      case 'progress':
        return this.runs.get(message.id)?.observer.onProgress?.(message);
      case 'ended':
        return this.end(message.id, message.failure === undefined, message.failure);
      case 'figures': {
        const observer = this.runs.get(message.id)?.observer;
        this.runs.delete(message.id);
        return observer?.onFigures?.(message.figures);
      }
      case 'idle':
        return this.setBusy(message.commands < this.commands);
    }
  }
}
