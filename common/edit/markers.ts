import { type Effect, effectLengthMs, type Marker, MAX_EFFECT_MS } from '../effect/effect';
import { t } from '../language/translate';
import { clamp } from '../numbers';

const wholeTime = (timeMs: number): number => clamp(Math.round(timeMs), 0, MAX_EFFECT_MS);

/** It gets the first free name. Where there is a marker already, nothing changes. */
export function withMarkerAt(effect: Effect, timeMs: number): Effect {
  const { markers = [] } = effect;
  if (markers.some((marker) => marker.timeMs === wholeTime(timeMs))) return effect;
  const names = new Set(markers.map(({ name }) => name));
  let number = markers.length + 1;
  while (names.has(t`Marker ${number}`)) number++;
  return { ...effect, markers: [...markers, { timeMs: wholeTime(timeMs), name: t`Marker ${number}` }] };
}

/** An empty name keeps the old one. */
export function withMarker(effect: Effect, index: number, { timeMs, name }: Partial<Marker>): Effect {
  const { markers = [] } = effect;
  const old = markers[index];
  const marker = { timeMs: wholeTime(timeMs ?? old.timeMs), name: name?.trim() || old.name };
  return { ...effect, markers: markers.with(index, marker) };
}

export function withoutMarker({ markers = [], ...effect }: Effect, index: number): Effect {
  return markers.length > 1 ? { ...effect, markers: markers.toSpliced(index, 1) } : effect;
}

/** A length that does not pass the last event is none, and the effect then ends with its events. */
export function withLength({ lengthMs: _, ...effect }: Effect, lengthMs: number): Effect {
  return wholeTime(lengthMs) > effectLengthMs(effect) ? { ...effect, lengthMs: wholeTime(lengthMs) } : effect;
}

/** For an effect that was read from a format with no place for markers and a length. */
export function withLayoutOf({ markers, lengthMs }: Effect, effect: Effect): Effect {
  return { ...(markers && { markers }), ...(lengthMs !== undefined && { lengthMs }), ...effect };
}

export const hasLayout = ({ markers, lengthMs }: Effect): boolean =>
  markers !== undefined || lengthMs !== undefined;
