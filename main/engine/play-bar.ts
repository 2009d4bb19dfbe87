import type { Device, DeviceProfile } from '../../common/device';
import { type Effect, effectLengthMs, OTHER_SIDE } from '../../common/effect/effect';
import { AUDIO_LEAD_MS } from '../../common/playback/audio-voice';
import type { PlayBarEvent, PlayBarOptions } from '../../common/playback/play-bar';
import { type Ending, type Engine, gripsOf, type Run } from './engine';

/** The lab's own play, pause, seek and loop. No phone setting or priority rule applies to it. */
export class PlayBar {
  private effect: Effect = { events: [] };
  private options: PlayBarOptions = { strength: 100, count: 1 };
  private position = { pass: 0, positionMs: 0 };
  private run?: Run;
  /** Counts starts, so that news of an earlier one can be told and ignored. */
  private take = 0;

  constructor(
    private readonly engine: Engine,
    private readonly emit: (event: PlayBarEvent) => void,
  ) {}

  /** While playing, the new effect goes on from the same position. */
  load(effect: Effect): void {
    this.effect = effect;
    this.refresh();
  }

  configure(options: PlayBarOptions): void {
    this.options = options;
    this.refresh();
  }

  /** Makes a change felt at once. */
  refresh(): void {
    if (this.run) this.start();
  }

  play(): void {
    const { loop } = this.options;
    const { positionMs } = this.position;
    const isOutside =
      positionMs < (loop?.fromMs ?? 0) || positionMs >= (loop?.toMs ?? effectLengthMs(this.effect));
    if (isOutside) this.position = { pass: 0, positionMs: loop?.fromMs ?? 0 };
    this.start();
  }

  pause(): void {
    if (!this.run) return;
    this.engine.catchUp();
    this.silence();
    this.announce('paused');
  }

  seek(positionMs: number): void {
    this.position = { ...this.position, positionMs };
    if (this.run) this.start();
    else this.announce(positionMs > 0 ? 'paused' : 'stopped');
  }

  stop(): void {
    this.silence();
    this.rewind();
  }

  private start(): void {
    const { strength, count, loop, soundOffsetMs } = this.options;
    const { effect } = this;
    const firstPass = loop ? this.position.pass : Math.min(this.position.pass, count - 1);
    const options = {
      leadMs: soundOffsetMs === undefined ? 0 : AUDIO_LEAD_MS + Math.max(0, -soundOffsetMs),
      strength,
      loop,
      count: Math.max(1, count - firstPass),
      fromMs: this.position.positionMs,
    };
    const take = ++this.take;
    const previous = this.run;
    const { chosen } = this.engine.devices;
    this.run = this.engine.play({ effect, ...options }, chosen.flatMap(gripsOf), {
      onStart: (startEpochMs) => {
        if (take === this.take && this.run)
          this.emit({ type: 'clock', startEpochMs, lengthMs: effectLengthMs(effect), options });
      },
      onProgress: ({ pass, positionMs, sent }) => {
        if (take !== this.take) return;
        const position = { pass: firstPass + pass, positionMs };
        if (this.run) this.position = position;
        this.emit({
          type: 'progress',
          ...position,
          sent: sent.map((report) => ({ ...report, pass: firstPass + report.pass })),
        });
      },
      onEnd: (ending) => {
        if (take !== this.take || !this.run) return;
        this.run = undefined;
        this.rewind(ending);
      },
      onFigures: (figures) => {
        if (take === this.take) this.emit({ type: 'figures', figures });
      },
    });
    if (previous) this.engine.stop(previous.vibrators);
    this.emit({ type: 'state', state: 'playing', ...this.position, profile: this.chartedProfile(chosen[0]) });
  }

  /** With the sides swapped, each motor is drawn over the side that it plays. */
  private chartedProfile({ deviceId, profile }: Device): DeviceProfile {
    if (!this.engine.tuningOf(deviceId).isSwapped) return profile;
    return {
      ...profile,
      motors: profile.motors.map((motor) => ({ ...motor, side: OTHER_SIDE[motor.side] })),
    };
  }

  private silence(): void {
    const { run } = this;
    this.run = undefined;
    if (run) this.engine.stop(run.vibrators);
  }

  private rewind(ending?: Ending): void {
    this.position = { pass: 0, positionMs: 0 };
    this.announce('stopped', ending);
  }

  private announce(state: 'paused' | 'stopped', ending?: Ending): void {
    this.emit({ type: 'state', state, ...this.position, ...ending });
  }
}
