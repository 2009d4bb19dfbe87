import type { Effect } from '../../common/effect/effect';
import { effectOfSound } from '../../common/sound/analyse';
import type { Features } from '../../common/sound/features';
import { framesOf, samplesOf } from '../../common/sound/frames';
import { largestOf } from '../../common/sound/onsets';
import type { AnalysisSettings, Cuts, SoundSummary } from '../../common/sound/sound';
import type { SoundFile } from './container';
import { measureSound, Measuring, warningsOf } from './measure';

/** A sound that the window has open: its features, to analyse again as the sliders move. */
export class OpenSound {
  private features?: Features;
  private sampleRate = 0;
  private measuring?: Measuring;

  /** The samples go to `keep`, to be played from a thread that is not busy analysing. */
  constructor(private readonly keep: (frames: Int16Array<ArrayBuffer>, share: number) => void) {}

  async load(sound: SoundFile): Promise<SoundSummary> {
    const { features, warnings } = await measureSound(sound, ({ samples, share, sampleRate }) => {
      this.sampleRate = sampleRate;
      this.keep(framesOf(samples), share);
    });
    return { ...this.take(features), warnings };
  }

  /** With `push` and `finish`, this measures samples that come from elsewhere: from the window, or again with other cuts. */
  begin(cuts: Cuts, sampleRate = this.sampleRate): void {
    this.sampleRate = sampleRate;
    this.measuring = new Measuring(sampleRate, cuts);
  }

  push(frames: Int16Array): void {
    this.measuring?.push(samplesOf(frames));
  }

  finish(): SoundSummary {
    if (!this.measuring) throw new Error('No sound is being measured');
    return this.take(this.measuring.finish());
  }

  analyse(settings: AnalysisSettings): Effect {
    return this.features ? effectOfSound(this.features, settings) : { events: [] };
  }

  private take(features: Features): SoundSummary {
    this.features = features;
    const { durationMs, lanes } = features;
    const loudest = largestOf(lanes.both.peak) || 1;
    const [left, right] = [lanes.left, lanes.right].map(({ peak }) =>
      Uint8Array.from(peak, (value) => (255 * value) / loudest),
    );
    const hasTwoChannels = lanes.left.peak.some((peak, hop) => peak !== lanes.right.peak[hop]);
    return {
      durationMs,
      sampleRate: this.sampleRate,
      hasTwoChannels,
      peaks: { left, right },
      warnings: warningsOf(features),
    };
  }
}
