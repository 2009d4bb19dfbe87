import type { CurvePoint, HapticEvent } from '../../effect/effect';
import { gainForDevice } from '../../ohos/gain';
import { withKeys } from '../other-keys';

function pointJson({ timeMs, gain, frequencyShift, otherKeys }: CurvePoint): object {
  return withKeys(
    { Time: timeMs, Intensity: gainForDevice(gain), Frequency: frequencyShift },
    otherKeys?.Curve,
  );
}

/** An event as both formats store it. `placing` has the fields that say when, and for HE where, it plays. */
export function eventJson(event: HapticEvent, placing: Record<string, number>): object {
  const isContinuous = event.type === 'continuous';
  const Curve = isContinuous ? event.curve?.map(pointJson) : undefined;
  const Duration = isContinuous ? event.durationMs : undefined;
  const { otherKeys = {} } = event;
  const Parameters = withKeys(
    { Intensity: event.intensity, Frequency: event.frequency, Curve },
    otherKeys.Parameters,
  );
  const Event = withKeys({ Type: event.type, ...placing, Duration, Parameters }, otherKeys.Event);
  return withKeys({ Event }, otherKeys.Pattern);
}
