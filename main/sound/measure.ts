import { t } from '../../common/language/translate';
import { isSilentSound } from '../../common/sound/analyse';
import { cutFilter } from '../../common/sound/cut-filter';
import { FeatureExtractor, type Features } from '../../common/sound/features';
import type { Stereo } from '../../common/sound/render';
import type { Cuts } from '../../common/sound/sound';
import type { SoundFile } from './container';
import { type Block, decodeSound } from './decode';

/** Filters a sound and measures it, as it streams by. */
export class Measuring {
  private readonly extractor: FeatureExtractor;
  private readonly filter: (samples: Stereo) => Stereo;

  constructor(sampleRate: number, cuts: Cuts) {
    this.extractor = new FeatureExtractor(sampleRate);
    this.filter = cutFilter(cuts, sampleRate);
  }

  push(samples: Stereo): void {
    this.extractor.push(...this.filter(samples));
  }

  finish(): Features {
    return this.extractor.finish();
  }
}

export const warningsOf = (features: Features): string[] =>
  isSilentSound(features) ? [t`The sound is silent, so the effect is empty.`] : [];

/** Decodes and measures a sound file in one pass. */
export async function measureSound(
  sound: SoundFile,
  onBlock?: (block: Block) => void,
  cuts: Cuts = {},
): Promise<{ features: Features; warnings: string[] }> {
  const warnings: string[] = [];
  let measuring: Measuring | undefined;
  for await (const block of decodeSound(sound, (message) => warnings.push(message))) {
    measuring ??= new Measuring(block.sampleRate, cuts);
    measuring.push(block.samples);
    onBlock?.(block);
  }
  if (!measuring) throw new Error('The sound holds no samples');
  const features = measuring.finish();
  return { features, warnings: [...warnings, ...warningsOf(features)] };
}
