import type { HapticEvent } from '../../effect/effect';
import { gainForDevice } from '../../ohos/gain';

/** An event as both formats store it. `placing` has the fields that say when, and for HE where, it plays. */
export function eventJson(event: HapticEvent, placing: Record<string, number>): object {
  const tone = { Intensity: event.intensity, Frequency: event.frequency };
  if (event.type === 'transient') return { Event: { Type: event.type, ...placing, Parameters: tone } };
  const Curve = event.curve?.map((point) => ({
    Time: point.timeMs,
    Intensity: gainForDevice(point.gain),
    Frequency: point.frequencyShift,
  }));
  return {
    Event: { Type: event.type, ...placing, Duration: event.durationMs, Parameters: { ...tone, Curve } },
  };
}
