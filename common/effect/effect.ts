import { clamp, firstIndexWhere, lerp } from '../numbers';

/** In the order of OpenHarmony's `Index`. */
export const SIDES = ['both', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

export const OTHER_SIDE: Record<Side, Side> = { both: 'both', left: 'right', right: 'left' };

export const TRANSIENT_SLOT_MS = 48;
export const DEFAULT_FREQUENCY = 50;
/** What frequency 0 and 100 stand for on a typical actuator, as MPEG's haptics software assumes. */
export const ACTUATOR_RANGE_HZ: [low: number, high: number] = [65, 300];
/** The longest effect: a day. It keeps every time exact and every loop over time finite. */
export const MAX_EFFECT_MS = 86_400_000;

/** What a file held that means nothing to us, by the name of the object that held it. Saving writes it back. */
export type OtherKeys = Record<string, Record<string, unknown> | undefined>;

export interface HasOtherKeys {
  otherKeys?: OtherKeys;
}

export interface CurvePoint extends HasOtherKeys {
  /** From the event's start. */
  timeMs: number;
  /** 0..1, multiplies the event's intensity. */
  gain: number;
  /** -100..100, is added to the event's frequency. */
  frequencyShift: number;
}

/** Both on a scale of 0..100. */
export interface Tone {
  intensity: number;
  frequency: number;
}

export interface TransientEvent extends Tone, HasOtherKeys {
  type: 'transient';
  startMs: number;
  side: Side;
}

export interface ContinuousEvent extends Tone, HasOtherKeys {
  type: 'continuous';
  startMs: number;
  durationMs: number;
  side: Side;
  /** Sorted by time. Linear between points; the first and the last hold to the event's ends. */
  curve?: CurvePoint[];
}

export type HapticEvent = TransientEvent | ContinuousEvent;

/** A named time, to line events up with. It plays nothing. */
export interface Marker {
  timeMs: number;
  name: string;
}

/** OpenHarmony's model of a vibration, without the file format's limits. Never changed in place. */
export interface Effect extends HasOtherKeys {
  events: HapticEvent[];
  /** Makes the effect end in silence, for loops. It never cuts an event. */
  lengthMs?: number;
  markers?: Marker[];
  description?: string;
  created?: string;
}

/** The end of the time that an event takes up. */
export function slotEndMs(event: HapticEvent): number {
  return event.startMs + (event.type === 'transient' ? TRANSIENT_SLOT_MS : event.durationMs);
}

/** How long the motor moves. A transient's pulse is shorter than its slot, and shorter when sharper. */
export function pulseMs(event: HapticEvent): number {
  return event.type === 'transient' ? 40 - event.frequency / 5 : event.durationMs;
}

export function effectLengthMs(effect: Effect): number {
  return effect.events.reduce((endMs, event) => Math.max(endMs, slotEndMs(event)), effect.lengthMs ?? 0);
}

export function curveOf(event: HapticEvent): CurvePoint[] {
  return (event.type === 'continuous' && event.curve) || [];
}

export function curvePointAt(curve: CurvePoint[], timeMs: number): CurvePoint {
  if (curve.length === 0) return { timeMs, gain: 1, frequencyShift: 0 };
  const next = firstIndexWhere(curve, (point) => point.timeMs > timeMs);
  const from = curve[Math.max(0, next - 1)];
  const to = curve[Math.min(next, curve.length - 1)];
  const share = to === from ? 0 : (timeMs - from.timeMs) / (to.timeMs - from.timeMs);
  return {
    timeMs,
    gain: lerp(from.gain, to.gain, share),
    frequencyShift: lerp(from.frequencyShift, to.frequencyShift, share),
  };
}

/** What one event plays, `offsetMs` after its start. */
export function toneAt(event: HapticEvent, offsetMs: number): Tone {
  if (event.type === 'transient' || !event.curve) return event;
  const { gain, frequencyShift } = curvePointAt(event.curve, offsetMs);
  return { intensity: event.intensity * gain, frequency: clamp(event.frequency + frequencyShift, 0, 100) };
}

export function countTransients(effect: Effect): number {
  return effect.events.filter((event) => event.type === 'transient').length;
}

export function sortedByStart(events: readonly HapticEvent[]): HapticEvent[] {
  return [...events].sort((first, second) => first.startMs - second.startMs);
}

export function onSide(effect: Effect, side: Side): Effect {
  return { ...effect, events: effect.events.map((event) => ({ ...event, side })) };
}

/** A flat event for a motor that has no frequency and no sides. */
export function buzz(startMs: number, durationMs: number, intensity: number): ContinuousEvent {
  return { type: 'continuous', startMs, durationMs, intensity, frequency: DEFAULT_FREQUENCY, side: 'both' };
}

export function timedEffect(durationMs: number): Effect {
  return { events: [buzz(0, durationMs, 100)] };
}
