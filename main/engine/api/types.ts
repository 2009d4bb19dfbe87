import type { Usage } from '../../../common/api/conditions';
import type { BusinessError } from './errors';
import type { VibratorPatternBuilder } from './pattern-builder';

export type { Usage };

export const VibratorStopMode = {
  VIBRATOR_STOP_MODE_TIME: 'time',
  VIBRATOR_STOP_MODE_PRESET: 'preset',
} as const;
export const VibratorEventType = { CONTINUOUS: 0, TRANSIENT: 1 } as const;
export const EffectId = { EFFECT_CLOCK_TIMER: 'haptic.clock.timer' } as const;
export const HapticFeedback = {
  EFFECT_SOFT: 'haptic.effect.soft',
  EFFECT_HARD: 'haptic.effect.hard',
  EFFECT_SHARP: 'haptic.effect.sharp',
  EFFECT_NOTICE_SUCCESS: 'haptic.notice.success',
  EFFECT_NOTICE_FAILURE: 'haptic.notice.fail',
  EFFECT_NOTICE_WARNING: 'haptic.notice.warning',
} as const;

type MemberOf<T> = T[keyof T];
export type VibratorStopMode = MemberOf<typeof VibratorStopMode>;
export type VibratorEventType = MemberOf<typeof VibratorEventType>;
export type EffectId = MemberOf<typeof EffectId>;
export type HapticFeedback = MemberOf<typeof HapticFeedback>;

export type Callback<T> = (data: T) => void;
/** As in the SDK, the error is typed as always there, though it is undefined on success. */
export type AsyncCallback<T> = (error: BusinessError, data: T) => void;

export interface VibrateTime {
  type: 'time';
  /** 1..1800000 ms */
  duration: number;
}

export interface VibratePreset {
  type: 'preset';
  effectId: string;
  /** 1..1000, default 1 */
  count?: number;
  /** 1..100, default 100 */
  intensity?: number;
}

export interface HapticFileDescriptor {
  fd: number;
  /** In bytes, default 0. */
  offset?: number;
  /** In bytes, default the rest of the file. */
  length?: number;
}

export interface VibrateFromFile {
  type: 'file';
  hapticFd: HapticFileDescriptor;
}

export interface VibratorCurvePoint {
  time: number;
  /** 0..1 when given to the builder, but 0..100 in a pattern. */
  intensity?: number;
  frequency?: number;
}

export interface TransientParam {
  intensity?: number;
  frequency?: number;
  /** 0 both, 1 left, 2 right */
  index?: number;
}

export interface ContinuousParam extends TransientParam {
  points?: VibratorCurvePoint[];
}

export interface VibratorEvent extends ContinuousParam {
  eventType: VibratorEventType;
  time: number;
  duration?: number;
}

export interface VibratorPattern {
  time: number;
  events: VibratorEvent[];
}

export interface VibrateFromPattern {
  type: 'pattern';
  pattern: VibratorPattern;
}

export type VibrateEffect = VibrateTime | VibratePreset | VibrateFromFile | VibrateFromPattern;

export interface VibrateAttribute {
  usage: Usage;
  /** A vibrator, counted from 1. */
  id?: number;
  deviceId?: number;
  systemUsage?: boolean;
}

export interface VibratorInfoParam {
  deviceId?: number;
  vibratorId?: number;
}

export interface VibratorInfo {
  deviceId: number;
  vibratorId: number;
  deviceName: string;
  isHdHapticSupported: boolean;
  isLocalVibrator: boolean;
}

export interface EffectInfo {
  isEffectSupported: boolean;
}

export interface VibratorStatusEvent {
  /** In ms since the Unix epoch. */
  timestamp: number;
  deviceId: number;
  vibratorCount: number;
  isVibratorOnline: boolean;
}

export interface VibratorCalls {
  startVibration(effect: VibrateEffect, attribute: VibrateAttribute): Promise<void>;
  startVibration(effect: VibrateEffect, attribute: VibrateAttribute, callback: AsyncCallback<void>): void;
  stopVibration(modeOrParam?: VibratorStopMode | VibratorInfoParam): Promise<void>;
  stopVibration(stopMode: VibratorStopMode, callback: AsyncCallback<void>): void;
  stopVibration(callback: AsyncCallback<void>): void;
  stopVibrationSync(): void;
  isSupportEffect(effectId: string): Promise<boolean>;
  isSupportEffect(effectId: string, callback: AsyncCallback<boolean>): void;
  isSupportEffectSync(effectId: string): boolean;
  getEffectInfoSync(effectId: string, param?: VibratorInfoParam): EffectInfo;
  getVibratorInfoSync(param?: VibratorInfoParam): VibratorInfo[];
  isHdHapticSupported(): boolean;
  on(type: 'vibratorStateChange', callback: Callback<VibratorStatusEvent>): void;
  off(type: 'vibratorStateChange', callback?: Callback<VibratorStatusEvent>): void;
  onVibratorStateChange(callback: Callback<VibratorStatusEvent>): void;
  offVibratorStateChange(callback?: Callback<VibratorStatusEvent>): void;
  /** @deprecated Use `startVibration`. */
  vibrate(durationOrEffectId: number | string): Promise<void>;
  /** @deprecated Use `startVibration`. */
  vibrate(durationOrEffectId: number | string, callback?: AsyncCallback<void>): void;
  /** @deprecated Use `stopVibration`. */
  stop: VibratorCalls['stopVibration'];
}

/** Kept apart from its implementation, so that the published types need no other package's. */
export interface VibratorModule extends VibratorCalls {
  VibratorPatternBuilder: typeof VibratorPatternBuilder;
  VibratorStopMode: typeof VibratorStopMode;
  VibratorEventType: typeof VibratorEventType;
  EffectId: typeof EffectId;
  HapticFeedback: typeof HapticFeedback;
}
