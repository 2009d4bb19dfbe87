import { isObject, requireOneOf, requireString, shown } from './arguments';
import { deliver as deliverOutcome } from './deliver';
import { invalid } from './errors';
import { VibratorPatternBuilder } from './pattern-builder';
import type { VibratorService } from './service';
import { readStartRequest, type RequestContext } from './start-request';
import { type Address, readAddress } from './targeting';
import {
  type Callback,
  EffectId,
  HapticFeedback,
  type VibratorCalls,
  VibratorEventType,
  type VibratorModule,
  type VibratorStatusEvent,
  VibratorStopMode,
} from './types';

const STATE_CHANGE = 'vibratorStateChange';

export interface VibratorHost {
  /** Asked for on each call, so that the engine can start with the first. */
  getService: () => VibratorService;
  /** Hears of what works here but not on a phone. */
  warn: (message: string) => void;
  /** Hears of each error that is delivered and not thrown. */
  onFailure?: (error: unknown) => void;
  /** Hears, within the call, of each result that is delivered later. */
  onResult?: (value: unknown) => void;
}

function addressIn(param: unknown): Address {
  return isObject(param) ? readAddress(param.deviceId, param.vibratorId) : {};
}

/** The module `@ohos.vibrator`. It checks its arguments itself, since scripts may pass anything. */
export function createVibrator({ getService, warn, onFailure, onResult }: VibratorHost): VibratorModule {
  const context: RequestContext = { findPreset: (effectId) => getService().parts.findPreset(effectId), warn };

  function service(): VibratorService {
    const current = getService();
    current.parts.engine.catchUp();
    return current;
  }

  function deliver<T>(callback: unknown, work: () => T): Promise<T> | undefined {
    const told = (): T => {
      const value = work();
      onResult?.(value);
      return value;
    };
    return deliverOutcome(callback, told, onFailure);
  }

  function stopVibration(first?: unknown, second?: unknown): Promise<void> | undefined {
    if (typeof first !== 'string') return deliver(first, () => service().stop(addressIn(first)));
    const mode = requireOneOf(first, 'the stop mode', Object.values(VibratorStopMode));
    return deliver(second, () => service().stop({}, mode));
  }

  function deprecatedEffectOf(value: number | string): object {
    if (typeof value === 'number') return { type: 'time', duration: value };
    if (!service().supports(requireString(value, 'effectId'), {}))
      throw invalid(`there is no preset ${shown(value)}`);
    return { type: 'preset', effectId: value };
  }

  function on(type: unknown, callback: unknown): void {
    const name = requireString(type, 'the event type');
    if (typeof callback !== 'function')
      throw invalid(`the listener must be a function, not ${shown(callback)}`);
    if (name === STATE_CHANGE) service().listeners.add(callback as Callback<VibratorStatusEvent>);
  }

  function off(type: unknown, callback?: unknown): void {
    if (requireString(type, 'the event type') !== STATE_CHANGE) return;
    const listener = typeof callback === 'function' ? (callback as Callback<VibratorStatusEvent>) : undefined;
    getService().listeners.remove(listener);
  }

  const calls = {
    startVibration(effect: unknown, attribute: unknown, callback?: unknown) {
      const request = readStartRequest(effect, attribute, context);
      return deliver(callback, () => service().start(request));
    },
    stopVibration,
    stopVibrationSync: () => service().stop({}),
    isSupportEffect(effectId: unknown, callback?: unknown) {
      const id = requireString(effectId, 'effectId');
      return deliver(callback, () => service().supports(id, {}));
    },
    isSupportEffectSync(effectId: unknown) {
      const id = requireString(effectId, 'effectId');
      return service().supports(id, {});
    },
    getEffectInfoSync(effectId: unknown, param?: unknown) {
      if (typeof effectId !== 'string') return undefined;
      return { isEffectSupported: service().supports(requireString(effectId, 'effectId'), addressIn(param)) };
    },
    getVibratorInfoSync: (param?: unknown) => service().vibratorsAt(addressIn(param)),
    isHdHapticSupported: () => service().isHd,
    on,
    off,
    onVibratorStateChange: (callback: unknown) => on(STATE_CHANGE, callback),
    offVibratorStateChange: (callback?: unknown) => off(STATE_CHANGE, callback),
    vibrate(value: unknown, callback?: unknown) {
      if (typeof value !== 'number' && typeof value !== 'string') {
        throw invalid(`vibrate takes a duration or an effectId, not ${shown(value)}`);
      }
      return deliver(callback, () =>
        service().start(readStartRequest(deprecatedEffectOf(value), { usage: 'unknown' }, context)),
      );
    },
    stop: stopVibration,
  };
  return {
    ...(calls as VibratorCalls),
    VibratorPatternBuilder,
    VibratorStopMode,
    VibratorEventType,
    EffectId,
    HapticFeedback,
  };
}
