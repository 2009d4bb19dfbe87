import type { Stereo } from './render';

/** Brings any count of channels to two, and a high rate down by a whole factor. */
export class ChannelFolder {
  private readonly sums = new Float64Array(2);
  private count = 0;

  constructor(private readonly factor: number) {}

  fold(channels: readonly Float32Array[]): Stereo {
    const { length } = channels[0];
    // Most files need no copy.
    if (this.factor === 1 && channels.length <= 2)
      return [channels[0], channels.at(1) ?? channels[0]] as Stereo;
    const [left, right] = [0, 1].map((side) => {
      const own = channels[side] ?? channels[0];
      // Past the first two, a channel's place depends on the format, so it goes to both sides.
      const shared = channels.slice(2);
      const scale = 1 / (this.factor * (1 + shared.length));
      const samples = new Float32Array(Math.floor((this.count + length) / this.factor));
      let sum = this.sums[side];
      for (let index = 0, count = this.count, next = 0; index < length; index++) {
        sum += own[index];
        for (let other = 0; other < shared.length; other++) sum += shared[other][index];
        count++;
        if (count < this.factor) continue;
        samples[next++] = sum * scale;
        sum = 0;
        count = 0;
      }
      this.sums[side] = sum;
      return samples;
    });
    this.count = (this.count + length) % this.factor;
    return [left, right];
  }
}
