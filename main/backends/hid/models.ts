import { DUALSENSE_MODELS } from './dualsense';
import { DUALSHOCK4_MODELS } from './dualshock4';
import type { PadModel } from './pad-model';

/** Every pad that is driven over HID. Nothing outside this table is ever opened. */
export const PAD_MODELS: PadModel[] = [...DUALSENSE_MODELS, ...DUALSHOCK4_MODELS];
