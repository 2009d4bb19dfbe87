import { HEAVY_AND_LIGHT } from '../../../common/device';
import { t } from '../../../common/language/translate';
import { quantise } from '../../../common/numbers';
import { UserError } from '../../../common/text';
import { type Amplitudes, amplitudesOf, littleEndian16, type PadModel } from './pad-model';

export function stadiaReport({ left, right }: Amplitudes): Buffer {
  return Buffer.from([0x05, ...[left, right].flatMap((level) => littleEndian16(quantise(level, 0xffff)))]);
}

export const STADIA_MODEL: PadModel = {
  name: 'Stadia Controller',
  vendorId: 0x18d1,
  productIds: [0x9400],
  profile: () => ({ motors: HEAVY_AND_LIGHT, gapMs: 20, resendMs: 1000 }),
  async connect(handle, transport) {
    // Windows blocks the report over Bluetooth, which a harmless stop finds out.
    if (transport === 'bluetooth') {
      await handle.write(stadiaReport({ left: 0, right: 0 })).catch(() => {
        throw new UserError(t`This system blocks its rumble over Bluetooth. Use a cable.`);
      });
    }
    return { rumble: (levels) => handle.write(stadiaReport(amplitudesOf(levels))) };
  },
};
