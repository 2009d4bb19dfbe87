import {
  type ContinuousEvent,
  type CurvePoint,
  curveOf,
  curvePointAt,
  type Effect,
  type HapticEvent,
  type Tone,
} from '../../effect/effect';
import { eventOfSpan, spansOf } from '../../effect/envelope';
import { hasSides } from '../../effect/raster';
import { firstIndexWhere } from '../../numbers';
import { monoEnvelope, monoTransients } from '../fitting/mono';
import { asJson, type Written } from '../format-writer';
import { toSeconds, toShare } from '../units';

const LONGEST_EVENT_MS = 30_000;
/** Apple's editor and Lofelt's exporter stop here, though the format names no limit. */
const POINTS_PER_CURVE = 16;

const CONTROLS = [
  { id: 'HapticIntensityControl', neutral: 1, valueOf: (point: CurvePoint): number => point.gain },
  {
    id: 'HapticSharpnessControl',
    neutral: 0,
    valueOf: (point: CurvePoint): number => toShare(point.frequencyShift),
  },
];

function eventEntry(event: HapticEvent, { intensity, frequency }: Tone = event): object {
  const EventParameters = [
    { ParameterID: 'HapticIntensity', ParameterValue: toShare(intensity) },
    { ParameterID: 'HapticSharpness', ParameterValue: toShare(frequency) },
  ];
  const kind =
    event.type === 'transient'
      ? { EventType: 'HapticTransient' }
      : { EventType: 'HapticContinuous', EventDuration: toSeconds(event.durationMs) };
  return { Event: { Time: toSeconds(event.startMs), ...kind, EventParameters } };
}

/** A control acts on the whole pattern and holds its last value, so it is reset when the event ends. */
function controlEntries(event: ContinuousEvent): object[] {
  const curve = curveOf(event);
  return CONTROLS.filter(({ neutral, valueOf }) => curve.some((point) => valueOf(point) !== neutral)).flatMap(
    ({ id, neutral, valueOf }) => {
      const entries: object[] = [];
      for (let first = 0; first < curve.length - 1; first += POINTS_PER_CURVE - 1) {
        const points = curve.slice(first, first + POINTS_PER_CURVE);
        const ParameterCurveControlPoints = points.map((point) => ({
          Time: toSeconds(point.timeMs - points[0].timeMs),
          ParameterValue: valueOf(point),
        }));
        entries.push({
          ParameterCurve: {
            ParameterID: id,
            Time: toSeconds(event.startMs + points[0].timeMs),
            ParameterCurveControlPoints,
          },
        });
      }
      return [
        ...entries,
        {
          Parameter: {
            ParameterID: id,
            Time: toSeconds(event.startMs + event.durationMs),
            ParameterValue: neutral,
          },
        },
      ];
    },
  );
}

/** Since controls are shared, events with curves are mixed into spans that never overlap. */
function continuousEventsOf(effect: Effect): ContinuousEvent[] {
  const events = effect.events.filter((event) => event.type === 'continuous');
  const arePlain =
    !hasSides(events) && events.every(({ curve, durationMs }) => !curve && durationMs <= LONGEST_EVENT_MS);
  if (arePlain) return events.filter(({ durationMs }) => durationMs > 0);
  return spansOf(monoEnvelope(effect), {
    maxPoints: Infinity,
    maxDurationMs: LONGEST_EVENT_MS,
    endsAtRest: true,
  }).map((span) => eventOfSpan(span, 'both'));
}

export function writeAhap(effect: Effect): Written {
  const continuous = continuousEventsOf(effect);
  const curved = continuous.filter(({ curve }) => curve);
  let weakened = 0;
  // The intensity control scales transients too, so each is raised to make up for it, as far as it can be.
  const taps = monoTransients(effect).map((tap) => {
    const under = curved.at(
      firstIndexWhere(curved, ({ startMs, durationMs }) => startMs + durationMs > tap.startMs),
    );
    const gain =
      under && under.startMs <= tap.startMs
        ? curvePointAt(curveOf(under), tap.startMs - under.startMs).gain
        : 1;
    if (tap.intensity > 100 * gain + 1) weakened++;
    return eventEntry(tap, { ...tap, intensity: tap.intensity && Math.min(100, tap.intensity / gain) });
  });
  const Pattern = [...continuous.flatMap((event) => [eventEntry(event), ...controlEntries(event)]), ...taps];
  const Metadata = { Created: effect.created, Description: effect.description };
  const notes = weakened
    ? [`An AHAP curve also scales the transients under it, which weakens ${weakened} of them.`]
    : [];
  return { content: asJson({ Version: 1, Metadata, Pattern }, Pattern.length <= 1000), notes };
}
