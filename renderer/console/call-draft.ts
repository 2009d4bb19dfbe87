import type { Usage } from '../../common/api/conditions';
import type { ConsoleCall, ConsoleEffect } from '../../common/api/console-call';
import type { Effect } from '../../common/effect/effect';
import type { FileRef } from '../../common/ipc/contract';

export const CALL_NAMES: ConsoleCall['name'][] = [
  'startVibration',
  'stopVibration',
  'stopVibrationSync',
  'isSupportEffect',
  'getEffectInfoSync',
  'getVibratorInfoSync',
  'isHdHapticSupported',
  'on',
  'off',
];

/** An empty field holds ''. */
type Typed = number | '';

/** The form's fields, of which each call uses some. */
export interface CallDraft {
  name: ConsoleCall['name'];
  type: ConsoleEffect['type'];
  duration: Typed;
  effectId: string;
  count: Typed;
  intensity: Typed;
  usage: Usage;
  systemUsage: boolean;
  deviceId: Typed;
  vibratorId: Typed;
  mode: 'time' | 'preset' | '';
}

export const FIRST_DRAFT: CallDraft = {
  name: 'startVibration',
  type: 'time',
  duration: 1000,
  effectId: 'haptic.notice.success',
  count: '',
  intensity: '',
  usage: 'touch',
  systemUsage: false,
  deviceId: '',
  vibratorId: '',
  mode: '',
};

const given = (value: Typed): number | undefined => (value === '' ? undefined : value);

function effectOf(draft: CallDraft, effect: Effect, file?: FileRef): ConsoleEffect | undefined {
  const { type, effectId } = draft;
  if (type === 'time') return { type, duration: given(draft.duration) };
  if (type === 'preset')
    return { type, effectId, count: given(draft.count), intensity: given(draft.intensity) };
  return type === 'pattern' ? { type, effect } : file && { type, ...file };
}

/** Undefined while the call needs a file and has none. */
export function callOf(draft: CallDraft, openEffect: Effect, file?: FileRef): ConsoleCall | undefined {
  const { name, effectId } = draft;
  const address = { deviceId: given(draft.deviceId), vibratorId: given(draft.vibratorId) };
  switch (name) {
    case 'startVibration': {
      const effect = effectOf(draft, openEffect, file);
      return (
        effect && {
          name,
          effect,
          usage: draft.usage,
          systemUsage: draft.systemUsage || undefined,
          ...address,
        }
      );
    }
    case 'stopVibration':
      return draft.mode ? { name, mode: draft.mode } : { name, ...address };
    case 'isSupportEffect':
      return { name, effectId };
    case 'getEffectInfoSync':
      return { name, effectId, ...address };
    case 'getVibratorInfoSync':
      return { name, ...address };
    default:
      return { name };
  }
}
