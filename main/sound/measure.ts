import { isSilentSound } from '../../common/sound/analyse';
import { FeatureExtractor, type Features } from '../../common/sound/features';
import type { SoundFile } from './container';
import { type Block, decodeSound } from './decode';

/** Decodes and measures a sound file in one pass. */
export async function measureSound(
  sound: SoundFile,
  onBlock?: (block: Block) => void,
): Promise<{ features: Features; warnings: string[] }> {
  const warnings: string[] = [];
  let extractor: FeatureExtractor | undefined;
  for await (const block of decodeSound(sound, (message) => warnings.push(message))) {
    extractor ??= new FeatureExtractor(block.sampleRate);
    extractor.push(...block.samples);
    onBlock?.(block);
  }
  if (!extractor) throw new Error('The sound holds no samples');
  const features = extractor.finish();
  if (isSilentSound(features)) warnings.push('The sound is silent, so the effect is empty.');
  return { features, warnings };
}
