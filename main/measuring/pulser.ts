import { setTimeout as sleep } from 'node:timers/promises';
import { t, translatable } from '../../common/language/translate';
import {
  distanceG,
  gravityOf,
  longestGapMs,
  type MotionSample,
  samplesBetween,
  shakeG,
} from '../../common/motion/samples';
import type { Pulse } from '../../common/motion/step-fit';
import { isSilent } from '../../common/playback/levels';
import type { SentReport } from '../../common/playback/progress';
import { UserError } from '../../common/text';
import type { Engine, Run, Vibrator } from '../engine/engine';
import { monotonicMs } from '../engine/monotonic';
import type { MotionReader } from './motion-reader';

/** Why nothing can be told of a motor, and the remedy. It is stored, so it is English. */
export class Doubt extends Error {}

const NOISE_WINDOW_MS = 1000;
const STILL_WINDOW_MS = 120;
const LOOK_PERIOD_MS = 30;
/** More than a table gives, and less than a hand. */
const HELD_G = 0.02;
/** About a turn of 5 degrees. */
const TURNED_G = 0.087;
const PUT_DOWN_PATIENCE_MS = 6000;
const COASTING_PATIENCE_MS = 2500;
const LONGEST_GAP_MS = 50;
const TRIES = 4;
/** About 160 Hz on a Switch pad. That is its resonance, and far from the tones that its sampling would hide. */
const FREQUENCY = 33;
/** So that the stop falls inside the effect, and its time is told exactly. */
const TAIL_MS = 20;

const HELD = translatable('The pad is being held or moved. Lay it on something soft, and leave it alone.');

/** Plays single pulses on a pad that lies still, and records what its sensor feels of them. */
export class Pulser {
  /** The shake of the pad at rest. */
  noiseG = 0;
  private samples: MotionSample[] = [];
  private run?: Run;

  constructor(
    private readonly engine: Engine,
    reader: MotionReader,
    private readonly signal: AbortSignal,
  ) {
    reader.on('samples', (samples) => this.samples.push(...samples));
  }

  isOwn(run: Run): boolean {
    return run === this.run;
  }

  stop(): void {
    this.engine.stop(this.run?.vibrators ?? []);
  }

  /** Waits for the pad to lie still, and learns its noise. */
  async settle(): Promise<void> {
    const giveUpMs = monotonicMs() + PUT_DOWN_PATIENCE_MS;
    this.samples = [];
    let rest: MotionSample[] = [];
    while (monotonicMs() < giveUpMs) {
      await sleep(LOOK_PERIOD_MS, undefined, { signal: this.signal });
      rest = this.latest(NOISE_WINDOW_MS);
      if (rest.length === this.samples.length) continue;
      this.noiseG = shakeG(rest);
      if (this.noiseG < HELD_G) break;
    }
    if (rest.length === this.samples.length)
      throw new Doubt(
        translatable(
          'Its accelerometer sends nothing. Close other programs that use the pad, and reconnect it.',
        ),
      );
    if (rest.every(({ g }) => distanceG(g, rest[0].g) === 0))
      throw new Doubt(
        translatable(
          'Its accelerometer never changes, so it has none that works. Some copies of pads lack one.',
        ),
      );
    if (this.noiseG >= HELD_G) throw new Doubt(HELD);
  }

  /** Returns once the motor is at rest again. A recording with a flaw is made again. */
  async pulse(vibrator: Vibrator, level: number, durationMs: number): Promise<Pulse> {
    for (let tries = 1; ; tries++) {
      // Pulses that kept step with the reports would be sampled at the same moments each time.
      await sleep(Math.random() * LOOK_PERIOD_MS, undefined, { signal: this.signal });
      this.samples = this.latest(STILL_WINDOW_MS);
      const gravity = gravityOf(this.samples);
      const { startMs, stopMs } = await this.play(vibrator, level, durationMs);
      const restMs = await this.awaitRest(stopMs);
      const pulse = { startMs, stopMs, gravity, samples: samplesBetween(this.samples, startMs, restMs) };
      const flaw = this.flawOf(pulse, restMs);
      if (!flaw) return pulse;
      if (tries === TRIES) throw new Doubt(flaw);
    }
  }

  private flawOf({ startMs, gravity, samples }: Pulse, restMs: number): string | undefined {
    if (longestGapMs(samples, startMs, restMs) > LONGEST_GAP_MS)
      return translatable('Too many of its reports are lost. Use a cable, or bring the pad closer.');
    if (samples.some(({ isClipped }) => isClipped))
      return translatable('It rattles beyond the range of its sensor. Lay it on something softer.');
    return distanceG(gravity, gravityOf(this.latest(STILL_WINDOW_MS))) > TURNED_G ? HELD : undefined;
  }

  private latest(windowMs: number): MotionSample[] {
    return samplesBetween(this.samples, (this.samples.at(-1)?.timeMs ?? 0) - windowMs, Infinity);
  }

  private async awaitRest(stopMs: number): Promise<number> {
    while (monotonicMs() < stopMs + COASTING_PATIENCE_MS) {
      await sleep(LOOK_PERIOD_MS, undefined, { signal: this.signal });
      const latestMs = this.samples.at(-1)?.timeMs ?? 0;
      const isStill = shakeG(this.latest(STILL_WINDOW_MS)) < 1.3 * this.noiseG;
      if (isStill && latestMs > stopMs + STILL_WINDOW_MS) return latestMs;
    }
    const isStreaming = (this.samples.at(-1)?.timeMs ?? 0) > stopMs + COASTING_PATIENCE_MS / 2;
    throw new Doubt(
      isStreaming ? HELD : translatable('Its accelerometer has stopped sending. Reconnect the pad.'),
    );
  }

  private play(
    vibrator: Vibrator,
    level: number,
    durationMs: number,
  ): Promise<Pick<Pulse, 'startMs' | 'stopMs'>> {
    const event = {
      type: 'continuous',
      startMs: 0,
      durationMs,
      intensity: 100 * level,
      frequency: FREQUENCY,
      side: 'both',
    } as const;
    const program = { effect: { events: [event], lengthMs: durationMs + TAIL_MS } };
    const reports: SentReport[] = [];
    let zeroMs = 0;
    this.signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      this.run = this.engine.play(
        program,
        [vibrator],
        {
          onStart: (_, startMs) => (zeroMs = startMs),
          onProgress: ({ sent }) => reports.push(...sent),
          onEnd({ isComplete, failure }) {
            if (!isComplete) reject(new UserError(failure ?? t`Measuring was stopped.`));
          },
          onFigures() {
            const stop = reports.find(({ levels }) => isSilent(levels));
            resolve({
              startMs: zeroMs + (reports.at(0)?.positionMs ?? 0),
              stopMs: zeroMs + (stop?.positionMs ?? durationMs),
            });
          },
        },
        { tuning: { trim: 100, isCorrected: false } },
      );
    });
  }
}
