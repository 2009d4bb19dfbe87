import type { Preset } from '../../common/preset';
import { STANDARD_PRESETS } from '../../resources/presets/standard';

export const BUILT_IN_PRESETS: Preset[] = STANDARD_PRESETS;

export function findBuiltIn(effectId: string): Preset | undefined {
  return BUILT_IN_PRESETS.find(({ id }) => id === effectId);
}
