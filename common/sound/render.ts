// Plays an effect as sound. On each side, one sine follows the mixed continuous events in loudness and pitch, and
// keeps its phase, so that it never clicks. Each transient is a short burst of its own, for which the sine makes
// room.

import { type Tone, toneAt } from '../effect/effect';
import { ToneMix } from '../effect/signal';
import { lerp } from '../numbers';
import { reachesMotor } from '../playback/levels';
import { type Cue, cuesBetween, type Voice } from '../playback/voice';

export type Stereo = [left: Float32Array<ArrayBuffer>, right: Float32Array<ArrayBuffer>];
export type PitchRange = readonly [lowHz: number, highHz: number];

/** A laptop's speakers give out little below 200 Hz, so they play about three times an actuator's pitch. */
export const SPEAKER_RANGE_HZ: PitchRange = [220, 880];

/** The tone follows the signal this slowly, which takes the click out of a step. */
const SMOOTHING_MS = 2;
const TRANSIENT_ATTACK_MS = 0.5;
/** The signal is read this often. */
const CONTROL_MS = 0.5;
const PEAK = 0.9;
const TURN = 2 * Math.PI;

interface Oscillator {
  phase: number;
  amplitude: number;
  hz: number;
}

/** Renders a voice as sound, in blocks of any size that join without a seam. Its times count from the voice's start. */
export class ToneRenderer {
  private readonly oscillators: Oscillator[] = [0, 1].map(() => ({ phase: 0, amplitude: 0, hz: 0 }));
  private frame = 0;

  constructor(
    private readonly voice: Voice,
    private readonly sampleRate: number,
    private readonly range: PitchRange,
  ) {}

  next(frames: number): Stereo {
    const fromMs = this.timeOf(this.frame);
    const cues = cuesBetween(this.voice, fromMs - CONTROL_MS, this.timeOf(this.frame + frames));
    const [left, right] = (['left', 'right'] as const).map((side, index) => {
      const own = cues.filter((cue) => reachesMotor(cue, { name: side, side, kind: 'actuator' }, index));
      return this.renderSide(own, this.oscillators[index], frames);
    });
    this.frame += frames;
    return [left, right];
  }

  private timeOf(frame: number): number {
    return this.voice.startMs + (1000 * frame) / this.sampleRate;
  }

  private hzOf({ frequency }: Tone): number {
    return lerp(...this.range, frequency / 100);
  }

  private renderSide(cues: Cue[], oscillator: Oscillator, frames: number): Stereo[0] {
    const samples = new Float32Array(frames);
    const tapLevels = new Float32Array(frames);
    for (const cue of cues) if (cue.event.type === 'transient') this.addTransient(cue, samples, tapLevels);

    const continuous = cues.filter(({ event }) => event.type === 'continuous');
    const follow = 1 - Math.exp(-1000 / (SMOOTHING_MS * this.sampleRate));
    const controlFrames = Math.max(1, Math.round((CONTROL_MS * this.sampleRate) / 1000));
    let target: Tone = { intensity: 0, frequency: 0 };
    for (let index = 0; index < frames; index++) {
      const sinceControl = (this.frame + index) % controlFrames;
      if (index === 0 || sinceControl === 0)
        target = mixOf(continuous, this.timeOf(this.frame + index - sinceControl));
      // Out of silence the pitch starts where it should be, and into silence it stays.
      if (target.intensity > 0)
        oscillator.hz = lerp(oscillator.hz, this.hzOf(target), oscillator.amplitude < 1e-3 ? 1 : follow);
      oscillator.amplitude = lerp(oscillator.amplitude, target.intensity / 100, follow);
      if (oscillator.amplitude < 1e-6) oscillator.amplitude = 0;
      oscillator.phase = (oscillator.phase + (TURN * oscillator.hz) / this.sampleRate) % TURN;
      // The tone makes room for a transient, which then stands out and never clips.
      const room = Math.max(0, 1 - tapLevels[index]);
      const tone = Math.min(oscillator.amplitude, room) * Math.sin(oscillator.phase);
      samples[index] = PEAK * this.voice.gain * (samples[index] / Math.max(1, tapLevels[index]) + tone);
    }
    return samples;
  }

  /** A burst that starts at a zero crossing, at full strength almost at once, and dies away within its pulse. */
  private addTransient({ event, startMs, endMs }: Cue, samples: Float32Array, levels: Float32Array): void {
    const indexAt = (timeMs: number): number =>
      Math.ceil(((timeMs - this.timeOf(this.frame)) * this.sampleRate) / 1000);
    for (
      let index = Math.max(0, indexAt(startMs));
      index < Math.min(samples.length, indexAt(endMs));
      index++
    ) {
      const offsetMs = Math.max(0, this.timeOf(this.frame + index) - startMs);
      const decay = Math.cos((Math.PI / 2) * (offsetMs / (endMs - startMs)));
      const level = (event.intensity / 100) * Math.min(1, offsetMs / TRANSIENT_ATTACK_MS) * decay;
      samples[index] += level * Math.sin((TURN * this.hzOf(event) * offsetMs) / 1000);
      levels[index] += level;
    }
  }
}

function mixOf(cues: Cue[], timeMs: number): Tone {
  const mix = new ToneMix();
  for (const { event, originMs, startMs, endMs } of cues)
    if (timeMs >= startMs && timeMs < endMs) mix.add(toneAt(event, timeMs - originMs));
  return mix.tone;
}

/** How long the tone takes to fade after the signal's end. */
export const RENDER_TAIL_MS = 10 * SMOOTHING_MS;
