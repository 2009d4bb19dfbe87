// AHAP has no curve on an event, only controls that act on the whole pattern. So events with curves are mixed into
// spans that never overlap. Each span moves the controls while it plays, and resets them at its end.

import {
  type ContinuousEvent,
  type CurvePoint,
  curveOf,
  type Effect,
  type HapticEvent,
  sortedByStart,
  type TransientEvent,
} from '../../effect/effect';
import { eventOfSpan, spansOf } from '../../effect/envelope';
import { hasSides } from '../../effect/raster';
import { t } from '../../language/translate';
import { monoEnvelope, monoTransients, tapsJoined } from '../fitting/mono';
import { asJson, type Written } from '../format-writer';
import { toSeconds, toShare } from '../units';
import { withClearTaps } from './clear-taps';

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

function eventEntry(event: HapticEvent): object {
  const EventParameters = [
    { ParameterID: 'HapticIntensity', ParameterValue: toShare(event.intensity) },
    { ParameterID: 'HapticSharpness', ParameterValue: toShare(event.frequency) },
  ];
  const kind =
    event.type === 'transient'
      ? { EventType: 'HapticTransient' }
      : { EventType: 'HapticContinuous', EventDuration: toSeconds(event.durationMs) };
  return { Event: { Time: toSeconds(event.startMs), ...kind, EventParameters } };
}

type Control = (typeof CONTROLS)[number];

const movesControl = (event: ContinuousEvent, { neutral, valueOf }: Control): boolean =>
  curveOf(event).some((point) => valueOf(point) !== neutral);

function curveEntries(event: ContinuousEvent, { id, valueOf }: Control): object[] {
  const curve = curveOf(event);
  const entries: object[] = [];
  for (let first = 0; first < curve.length - 1; first += POINTS_PER_CURVE - 1) {
    const points = curve.slice(first, first + POINTS_PER_CURVE);
    const ParameterCurveControlPoints = points.map((point) => ({
      Time: toSeconds(point.timeMs - points[0].timeMs),
      ParameterValue: valueOf(point),
    }));
    const Time = toSeconds(event.startMs + points[0].timeMs);
    entries.push({ ParameterCurve: { ParameterID: id, Time, ParameterCurveControlPoints } });
  }
  return entries;
}

/** A control holds its last value, so it is reset when the event ends, unless the next takes it over at once. */
function controlEntries(event: ContinuousEvent, next: ContinuousEvent | undefined): object[] {
  const endMs = event.startMs + event.durationMs;
  return CONTROLS.filter((control) => movesControl(event, control)).flatMap((control) => {
    const isTakenOver = next?.startMs === endMs && movesControl(next, control);
    const reset = {
      Parameter: { ParameterID: control.id, Time: toSeconds(endMs), ParameterValue: control.neutral },
    };
    return [...curveEntries(event, control), ...(isTakenOver ? [] : [reset])];
  });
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

function tapsOf(effect: Effect): TransientEvent[] {
  const taps = sortedByStart(effect.events).filter((event) => event.type === 'transient');
  return hasSides(taps) ? monoTransients(effect) : taps;
}

export function writeAhap(effect: Effect): Written {
  const { events, taps, weakenedCount } = withClearTaps(continuousEventsOf(effect), tapsOf(effect));
  const Pattern = [
    ...events.flatMap((event, index) => [eventEntry(event), ...controlEntries(event, events.at(index + 1))]),
    ...taps.map(eventEntry),
  ];
  const Metadata = { Created: effect.created, Description: effect.description };
  const content = asJson({ Version: 1, Metadata, Pattern }, Pattern.length <= 1000);
  const { eventsDropped, notes } = tapsJoined(effect, taps.length);
  if (weakenedCount > 0)
    notes.push(
      t`Too many transients lie under curves to clear each, so ${weakenedCount} are weakened or silent. Split the effect.`,
    );
  return { content, eventsDropped, notes };
}
