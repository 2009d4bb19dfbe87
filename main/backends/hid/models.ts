import type { Product } from '../../../common/device';
import { DUALSENSE_MODELS } from './dualsense';
import { DUALSHOCK4_MODELS } from './dualshock4';
import { EIGHTBITDO_MODELS } from './eightbitdo';
import type { PadModel } from './pad-model';
import { STADIA_MODEL } from './stadia';
import { STEAM_MODELS } from './steam';
import { SWITCH_MODELS } from './switch';
import { XBOX_MODELS } from './xbox';

/** Every pad that is driven over HID. Nothing outside this table is ever opened. */
export const PAD_MODELS: PadModel[] = [
  ...DUALSENSE_MODELS,
  ...DUALSHOCK4_MODELS,
  ...SWITCH_MODELS,
  ...XBOX_MODELS,
  STADIA_MODEL,
  ...STEAM_MODELS,
  ...EIGHTBITDO_MODELS,
];

export function modelOf({ vendorId, productId }: Product): PadModel | undefined {
  return PAD_MODELS.find((model) => model.vendorId === vendorId && model.productIds.includes(productId));
}
