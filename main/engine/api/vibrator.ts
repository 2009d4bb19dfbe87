import { isObject, requireOneOf, requireString, shown } from './arguments';
import { invalid } from './errors';
import type { VibratorService } from './service';
import { readStartRequest, type RequestContext } from './start-request';
import { type Address, readAddress } from './targeting';
import { type Callback, type VibratorCalls, type VibratorStatusEvent, VibratorStopMode } from './types';

const STATE_CHANGE = 'vibratorStateChange';

/** Does the work inside the call, and delivers its outcome afterwards, by callback or else by promise. */
function deliver<T>(callback: unknown, work: () => T): Promise<T> | undefined {
  const outcome = new Promise<T>((resolve) => resolve(work()));
  if (typeof callback !== 'function') return outcome;
  const call = callback as (error: unknown, value?: T) => void;
  // From a tick of its own, an exception in the callback is uncaught, not a rejection that nobody holds.
  outcome.then(
    (value) => process.nextTick(call, undefined, value),
    (error: unknown) => process.nextTick(call, error),
  );
  return undefined;
}

function addressIn(param: unknown): Address {
  return isObject(param) ? readAddress(param.deviceId, param.vibratorId) : {};
}

/** The calls of `@ohos.vibrator`. The service is asked for on each call, so that it can start with the first. */
export function createVibrator(
  getService: () => VibratorService,
  warn: (message: string) => void,
): Pick<VibratorCalls, 'startVibration' | 'stopVibration' | 'getVibratorInfoSync' | 'on' | 'off'> {
  const service = (): VibratorService => {
    const current = getService();
    current.engine.catchUp();
    return current;
  };
  const context: RequestContext = { findPreset: (effectId) => getService().findPreset(effectId), warn };

  const calls = {
    startVibration(effect: unknown, attribute: unknown, callback?: unknown) {
      const request = readStartRequest(effect, attribute, context);
      return deliver(callback, () => service().start(request));
    },
    stopVibration(first?: unknown, second?: unknown) {
      if (typeof first !== 'string') return deliver(first, () => service().stop(addressIn(first)));
      const mode = requireOneOf(first, 'the stop mode', Object.values(VibratorStopMode));
      return deliver(second, () => service().stop({}, mode));
    },
    getVibratorInfoSync: (param?: unknown) => service().vibratorsAt(addressIn(param)),
    on(type: unknown, callback: unknown) {
      const name = requireString(type, 'the event type');
      if (typeof callback !== 'function')
        throw invalid(`the listener must be a function, not ${shown(callback)}`);
      if (name === STATE_CHANGE) service().listeners.add(callback as Callback<VibratorStatusEvent>);
    },
    off(type: unknown, callback?: unknown) {
      if (requireString(type, 'the event type') !== STATE_CHANGE) return;
      getService().listeners.remove(
        typeof callback === 'function' ? (callback as Callback<VibratorStatusEvent>) : undefined,
      );
    },
  };
  return calls as Pick<VibratorCalls, keyof typeof calls>;
}
