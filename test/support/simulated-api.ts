import { DEFAULT_CONDITIONS } from '../../common/api/conditions';
import { VibratorService } from '../../main/engine/api/service';
import { createVibrator } from '../../main/engine/api/vibrator';
import { findBuiltIn } from '../../main/library/built-in';
import { simulatedEngine } from './simulated-engine';

/** The real API over the simulated engine. */
export async function simulatedApi(conditions = {}, pads = undefined) {
  const lab = await simulatedEngine(pads);
  const settings = { phone: { ...DEFAULT_CONDITIONS, ...conditions }, withoutHd: false };
  const warnings = [];
  const service = new VibratorService({
    engine: lab.engine,
    findPreset: (id) => findBuiltIn(id)?.effect,
    settings: () => settings,
  });
  const vibrator = createVibrator({ getService: () => service, warn: (message) => warnings.push(message) });
  return { ...lab, vibrator, service, settings, warnings };
}

export const timed = (duration = 1000) => ({ type: 'time', duration });
export const preset = (more = {}) => ({ type: 'preset', effectId: 'haptic.notice.warning', ...more });
export const TOUCH = { usage: 'touch' };

/** How a call turned out: `ok`, `throws 401` or `async 401`. */
export async function outcomeOf(call) {
  let returned;
  try {
    returned = call();
  } catch (error) {
    return `throws ${error.code}`;
  }
  return Promise.resolve(returned).then(
    () => 'ok',
    (error) => `async ${error.code}`,
  );
}
