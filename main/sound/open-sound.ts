import type { Effect } from '../../common/effect/effect';
import { clamp } from '../../common/numbers';
import { effectOfSound } from '../../common/sound/analyse';
import type { Features } from '../../common/sound/features';
import { largestOf } from '../../common/sound/onsets';
import type { AnalysisSettings, SoundSummary } from '../../common/sound/sound';
import type { SoundFile } from './container';
import { measureSound } from './measure';

/** A sound that the window has open: its features, to analyse again as the sliders move. */
export class OpenSound {
  private features?: Features;

  /** The samples go to `keep` as 16-bit frames, to be played from a thread that is not busy analysing. */
  constructor(private readonly keep: (frames: Int16Array<ArrayBuffer>, share: number) => void) {}

  async load(sound: SoundFile): Promise<SoundSummary> {
    let sampleRate = 0;
    let hasTwoChannels = false;
    const { features, warnings } = await measureSound(
      sound,
      ({ samples: [left, right], share, ...block }) => {
        sampleRate = block.sampleRate;
        const frames = new Int16Array(2 * left.length);
        for (let index = 0; index < left.length; index++) {
          frames[2 * index] = clamp(left[index], -1, 1) * 32_767;
          frames[2 * index + 1] = clamp(right[index], -1, 1) * 32_767;
          hasTwoChannels ||= left[index] !== right[index];
        }
        this.keep(frames, share);
      },
    );
    this.features = features;
    const { durationMs, lanes } = features;
    const loudest = largestOf(lanes.both.peak) || 1;
    const [left, right] = [lanes.left, lanes.right].map(({ peak }) =>
      Uint8Array.from(peak, (value) => (255 * value) / loudest),
    );
    return { durationMs, sampleRate, hasTwoChannels, peaks: { left, right }, warnings };
  }

  analyse(settings: AnalysisSettings): Effect {
    return this.features ? effectOfSound(this.features, settings) : { events: [] };
  }
}
