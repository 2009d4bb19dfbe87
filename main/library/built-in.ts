import type { Preset } from '../../common/library/preset';
import { BODY_PRESETS } from '../../resources/presets/body';
import { IMPACT_PRESETS } from '../../resources/presets/impacts';
import { INTERFACE_PRESETS } from '../../resources/presets/interface';
import { NATURE_PRESETS } from '../../resources/presets/nature';
import { NOT_PUBLIC_PRESETS, NOT_PUBLIC_TAG } from '../../resources/presets/not-public';
import { NOTIFICATION_PRESETS } from '../../resources/presets/notifications';
import { RHYTHM_PRESETS } from '../../resources/presets/rhythm';
import { STANDARD_PRESETS } from '../../resources/presets/standard';
import { VEHICLE_PRESETS } from '../../resources/presets/vehicles';
import { WEAPON_PRESETS } from '../../resources/presets/weapons';

export const BUILT_IN_PRESETS: Preset[] = [
  ...STANDARD_PRESETS,
  ...INTERFACE_PRESETS,
  ...NOTIFICATION_PRESETS,
  ...IMPACT_PRESETS,
  ...WEAPON_PRESETS,
  ...VEHICLE_PRESETS,
  ...NATURE_PRESETS,
  ...BODY_PRESETS,
  ...RHYTHM_PRESETS,
  ...NOT_PUBLIC_PRESETS,
];

export function findBuiltIn(effectId: string): Preset | undefined {
  return BUILT_IN_PRESETS.find(({ id }) => id === effectId);
}

export const isNotPublic = (effectId: string): boolean =>
  findBuiltIn(effectId)?.tags.includes(NOT_PUBLIC_TAG) ?? false;
