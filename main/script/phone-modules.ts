import { BusinessError } from '../engine/api/errors';
import type { VibratorModule } from '../engine/api/module';

export type PhoneModules = Record<string, Record<string, unknown>>;

/** What a script can import, by module and export name. */
export function phoneModules(vibrator: VibratorModule): PhoneModules {
  // Scripts import this for its types. The calls are on `getContext().resourceManager`.
  const resourceManager = {};
  return {
    '@kit.SensorServiceKit': { vibrator },
    '@kit.BasicServicesKit': { BusinessError },
    '@kit.LocalizationKit': { resourceManager },
    '@ohos.vibrator': { default: vibrator, ...vibrator },
    '@ohos.base': { BusinessError },
    '@ohos.resourceManager': { default: resourceManager },
    'haptic-lab': { default: vibrator, vibrator, BusinessError },
  };
}
