import type { VibratorPatternBuilder as Builder } from './engine/api/pattern-builder';
import type { VibratorService } from './engine/api/service';
import type * as api from './engine/api/types';
import { createVibrator } from './engine/api/vibrator';
import { faultsOf } from './engine/faults';
import { oncePerMessage, startScriptService } from './script/script-service';
import { SettingsFile } from './settings/settings-file';

export { BusinessError } from './engine/api/errors';
export type { AsyncCallback, Callback } from './engine/api/types';

let service: VibratorService | undefined;
const warn = oncePerMessage((message) => process.emitWarning(message, 'HapticLabWarning'));

function startService(): VibratorService {
  const findsPhones = process.env.HAPTIC_LAB_PHONES === '1';
  const started = startScriptService(new SettingsFile(), { hasPermission: true, findsPhones });
  const { engine } = started.parts;
  // Calls fall back to the virtual device, so nothing else would say why nothing is felt.
  engine.on('devices', () => faultsOf(engine.devices).forEach(warn));
  return started;
}

/** OpenHarmony's `@ohos.vibrator`, played on gamepads. Nothing starts before the first call. */
export const vibrator: api.VibratorModule = createVibrator({
  getService() {
    service ??= startService();
    return service;
  },
  warn,
});

/** Lets code spell types as the SDK does, such as `vibrator.VibratorInfo`. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- only a namespace can give that spelling
export declare namespace vibrator {
  type VibratorPatternBuilder = Builder;
  type Usage = api.Usage;
  type VibratorStopMode = api.VibratorStopMode;
  type VibratorEventType = api.VibratorEventType;
  type EffectId = api.EffectId;
  type HapticFeedback = api.HapticFeedback;
  type VibrateTime = api.VibrateTime;
  type VibratePreset = api.VibratePreset;
  type VibrateFromFile = api.VibrateFromFile;
  type VibrateFromPattern = api.VibrateFromPattern;
  type VibrateEffect = api.VibrateEffect;
  type HapticFileDescriptor = api.HapticFileDescriptor;
  type VibrateAttribute = api.VibrateAttribute;
  type VibratorInfoParam = api.VibratorInfoParam;
  type VibratorInfo = api.VibratorInfo;
  type EffectInfo = api.EffectInfo;
  type VibratorStatusEvent = api.VibratorStatusEvent;
  type VibratorCurvePoint = api.VibratorCurvePoint;
  type VibratorEvent = api.VibratorEvent;
  type VibratorPattern = api.VibratorPattern;
  type TransientParam = api.TransientParam;
  type ContinuousParam = api.ContinuousParam;
}

export default vibrator;
