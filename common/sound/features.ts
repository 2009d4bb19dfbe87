// Measures a sound once, as it streams by, so that each later analysis reads a few numbers for each hop. A window
// of samples slides along the sound. At each hop an FFT splits it into bands, which give its spectral centre, and
// its flux: how far the bands have risen above their recent levels.

import FFT from 'fft.js';
import { type Side, SIDES } from '../effect/effect';
import { HOP_MS } from './sound';

/** One value for each hop. None depends on the sound's overall loudness except by a factor, so that can be found last. */
export interface Lane {
  peak: number[];
  /** Halfway between the peak and the RMS, so that one stray sample does not pass for a blow. */
  level: number[];
  /** The spectral centre, in Hz. */
  centreHz: number[];
  /** How much the bands have risen above their recent levels, and how much they hold in all. */
  flux: number[];
  fullness: number[];
}

export interface Features {
  durationMs: number;
  lanes: Record<Side, Lane>;
}

/** About 23 ms: long enough to hold a cycle of a kick drum, short enough to keep taps 50 ms apart. */
const WINDOW_S = 0.023;
/** Half an octave each, which evens out noise and vibrato that single bins would count as change. */
const BAND_EDGES_HZ = Array.from({ length: 17 }, (_, index) => 60 * 2 ** (index / 2));
/** A band is compared with its highest level from 40 to 15 ms before, so that the ripple of a low tone is no onset. */
const LOOK_BACK_HOPS = { nearest: 3, farthest: 8 };
/** A power of two above the farthest. */
const RECENT_HOPS = 16;
/** Below this, a channel is an offset and not a sound. */
const HIGH_PASS_HZ = 15;
/** The offset starts as that of this much, or its step from zero would pass for a strike. */
const FIRST_OFFSET_S = 0.25;
/** Frames are averaged down to about this rate. What lies above half of it folds into the top bands, where it still counts as bright. */
const WORKING_RATE = 24_000;

const squared = (value: number): number => value * value;

class LaneBuilder {
  readonly lane: Lane = { peak: [], level: [], centreHz: [], flux: [], fullness: [] };
  /** Each band's last levels, as a ring. */
  private readonly recent = new Float64Array(BAND_EDGES_HZ.length * RECENT_HOPS);

  /** Levels are the square roots of the bands' amplitudes, which is near to how loudness is heard. */
  add(peak: number, rms: number, bandPowers: Float64Array): void {
    const { lane, recent } = this;
    const hop = lane.peak.length;
    let flux = 0,
      fullness = 0,
      weight = 0,
      weightedOctaves = 0;
    for (let band = 0; band < bandPowers.length; band++) {
      const amplitude = Math.sqrt(bandPowers[band]);
      const level = Math.sqrt(amplitude);
      const ring = band * RECENT_HOPS;
      let before = 0;
      for (let back = LOOK_BACK_HOPS.nearest; back <= LOOK_BACK_HOPS.farthest; back++)
        before = Math.max(before, recent[ring + ((hop - back) & (RECENT_HOPS - 1))]);
      recent[ring + (hop & (RECENT_HOPS - 1))] = level;
      flux += Math.max(0, level - before);
      fullness += level;
      weight += amplitude;
      weightedOctaves += (amplitude * (band - 0.5)) / 2;
    }
    lane.peak.push(peak);
    lane.level.push(Math.sqrt(peak * rms));
    lane.centreHz.push(BAND_EDGES_HZ[0] * 2 ** (weightedOctaves / weight || 0));
    lane.flux.push(flux);
    lane.fullness.push(fullness);
  }
}

/** Its memory grows only with the count of hops. */
export class FeatureExtractor {
  /** How many of the file's frames make one of ours. */
  private readonly group: number;
  private readonly sampleRate: number;
  private readonly size: number;
  private readonly fft: FFT;
  private readonly window: Float64Array;
  private readonly bandOfBin: Uint8Array;
  /** The last `size` frames, left and right in turn, which the FFT takes as real and imaginary parts. */
  private readonly ring: Float64Array;
  private readonly input: Float64Array;
  private readonly spectrum: Float64Array;
  private readonly builders = SIDES.map(() => new LaneBuilder());
  private readonly powers = SIDES.map(() => new Float64Array(BAND_EDGES_HZ.length));
  private readonly offsets = new Float64Array(2);
  /** The sums of a group that the last block left unfinished, and its count of frames. */
  private readonly sums = new Float64Array(2);
  private count = 0;
  private frames = 0;
  private hops = 0;

  constructor(fileRate: number) {
    this.group = Math.max(1, Math.round(fileRate / WORKING_RATE));
    const sampleRate = fileRate / this.group;
    this.sampleRate = sampleRate;
    const size = 1 << Math.max(5, Math.round(Math.log2(sampleRate * WINDOW_S)));
    this.size = size;
    this.fft = new FFT(size);
    this.window = Float64Array.from(
      { length: size },
      (_, index) => Math.sin((Math.PI * (index + 0.5)) / size) ** 2,
    );
    const bandOf = (bin: number): number =>
      BAND_EDGES_HZ.findIndex((edgeHz) => (bin * sampleRate) / size < edgeHz);
    this.bandOfBin = Uint8Array.from(
      Array.from({ length: size / 2 }, (_, bin) => bandOf(bin)).filter((band) => band >= 0),
    );
    [this.ring, this.input, this.spectrum] = [0, 1, 2].map(() => new Float64Array(2 * size));
  }

  push(left: Float32Array, right: Float32Array): void {
    if (this.frames + this.count === 0)
      this.offsets.set([left, right].map((samples) => this.firstOffsetOf(samples)));
    for (let from = 0; from < left.length;) {
      const to = Math.min(left.length, from + (this.dueFrame - this.frames) * this.group - this.count);
      this.fill(0, left.subarray(from, to));
      this.fill(1, right.subarray(from, to));
      const taken = this.count + to - from;
      this.frames += Math.floor(taken / this.group);
      this.count = taken % this.group;
      if (this.frames === this.dueFrame) this.measure();
      from = to;
    }
  }

  finish(): Features {
    const durationMs = (1000 * this.frames) / this.sampleRate;
    const [left, right] = Array.from(this.offsets, (offset) => Float32Array.of(offset));
    while (this.hops * HOP_MS < durationMs) this.push(left, right);
    const [both, leftLane, rightLane] = this.builders.map(({ lane }) => lane);
    return { durationMs, lanes: { both, left: leftLane, right: rightLane } };
  }

  /** The median, which a strike at the start does not move. */
  private firstOffsetOf(samples: Float32Array): number {
    const sorted = samples.slice(0, FIRST_OFFSET_S * this.sampleRate * this.group).sort();
    const median = sorted[sorted.length >> 1];
    return Number.isFinite(median) ? median : 0;
  }

  /** A hop is measured when its middle is in the middle of the window. */
  private get dueFrame(): number {
    return Math.round(((this.hops + 0.5) * HOP_MS * this.sampleRate) / 1000) + this.size / 2;
  }

  /** Averages one channel down and takes its offset out, into the ring. */
  private fill(channel: number, samples: Float32Array): void {
    const { ring, size, group } = this;
    const leak = (2 * Math.PI * HIGH_PASS_HZ) / this.sampleRate;
    const share = 1 / group;
    let { count, frames } = this;
    let offset = this.offsets[channel];
    let sum = this.sums[channel];
    for (let index = 0; index < samples.length; index++) {
      sum += samples[index];
      count++;
      if (count < group) continue;
      // A file of floats may hold what is not a number.
      const mean = Number.isFinite(sum) ? sum * share : 0;
      const centred = mean - offset;
      // The size is a power of two, and a mask is several times faster than a remainder.
      ring[2 * (frames & (size - 1)) + channel] = centred;
      offset += leak * centred;
      frames++;
      sum = 0;
      count = 0;
    }
    this.offsets[channel] = offset;
    this.sums[channel] = sum;
  }

  /** Of the hop in the middle of the window. */
  private measureHop(channel: number): [peak: number, rms: number] {
    const { size, ring } = this;
    const halfHop = Math.ceil((HOP_MS * this.sampleRate) / 2000);
    const middle = this.frames + size / 2;
    let peak = 0;
    let power = 0;
    for (let frame = middle - halfHop; frame < middle + halfHop; frame++) {
      const sample = ring[2 * (frame & (size - 1)) + channel];
      peak = Math.max(peak, Math.abs(sample));
      power += sample * sample;
    }
    return [peak, Math.sqrt(power / (2 * halfHop))];
  }

  private measure(): void {
    const { size, ring, input, spectrum, window, bandOfBin } = this;
    const { frames } = this;
    for (let index = 0; index < size; index++) {
      const at = 2 * ((frames + index) & (size - 1));
      input[2 * index] = ring[at] * window[index];
      input[2 * index + 1] = ring[at + 1] * window[index];
    }
    const [leftPeak, leftRms] = this.measureHop(0);
    const [rightPeak, rightRms] = this.measureHop(1);

    // One complex transform holds both channels' spectra. Their powers add, so channels in opposite phase do not cancel.
    this.fft.transform(spectrum, input);
    const [both, left, right] = this.powers;
    for (let band = 0, bin = 1; band < both.length; band++) {
      let leftPower = 0;
      let rightPower = 0;
      for (; bin < bandOfBin.length && bandOfBin[bin] === band; bin++) {
        const real = spectrum[2 * bin];
        const imaginary = spectrum[2 * bin + 1];
        const mirrorReal = spectrum[2 * (size - bin)];
        const mirrorImaginary = spectrum[2 * (size - bin) + 1];
        leftPower += squared(real + mirrorReal) + squared(imaginary - mirrorImaginary);
        rightPower += squared(imaginary + mirrorImaginary) + squared(real - mirrorReal);
      }
      left[band] = leftPower;
      right[band] = rightPower;
      both[band] = (leftPower + rightPower) / 2;
    }
    const [bothLane, leftLane, rightLane] = this.builders;
    bothLane.add(Math.max(leftPeak, rightPeak), Math.max(leftRms, rightRms), both);
    leftLane.add(leftPeak, leftRms, left);
    rightLane.add(rightPeak, rightRms, right);
    this.hops++;
  }
}
