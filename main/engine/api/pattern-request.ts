import { type Effect, type HapticEvent, SIDES, TRANSIENT_SLOT_MS } from '../../../common/effect/effect';
import { t } from '../../../common/language/translate';
import { EVENTS_PER_SLICE } from '../../../common/ohos/limits';
import { requireNumber, requireObject, requireWhole, shown, toWhole } from './arguments';
import { failed, invalid } from './errors';
import {
  type CheckedEvent,
  DURATION,
  PERCENT,
  readPoints,
  readTone,
  requireEventCount,
  TIME,
  wholeField,
} from './pattern-fields';
import { VibratorEventType } from './types';

const DEFAULT_CONTINUOUS_MS = 1000;

type AnyTypeEvent = Omit<CheckedEvent, 'eventType'> & { eventType: number };

function readEvent(item: unknown, path: string, onDefault: (name: string) => void): AnyTypeEvent {
  const fields = requireObject(item, path);
  const eventType = toWhole(requireNumber(fields.eventType, `${path}.eventType`));
  const defaultMs = eventType === VibratorEventType.TRANSIENT ? TRANSIENT_SLOT_MS : DEFAULT_CONTINUOUS_MS;
  const duration = wholeField(fields, 'duration', path, DURATION, defaultMs);
  const points = readPoints(fields, path, duration, (value, name) => requireWhole(value, name, PERCENT));
  for (const key of ['duration', 'intensity', 'frequency', 'index'])
    if (!(key in fields)) onDefault(`${path}.${key}`);
  ((fields.points ?? []) as object[]).forEach((point, index) => {
    for (const key of ['intensity', 'frequency'])
      if (!(key in point)) onDefault(`${path}.points[${index}].${key}`);
  });
  return {
    eventType,
    time: requireWhole(fields.time, `${path}.time`, TIME),
    duration,
    ...readTone(fields, path),
    points,
  };
}

function toHapticEvent({
  eventType,
  time,
  duration,
  intensity,
  frequency,
  index,
  points,
}: AnyTypeEvent): HapticEvent {
  const shared = { startMs: time, intensity, frequency, side: SIDES[index] };
  if (eventType === VibratorEventType.TRANSIENT) return { type: 'transient', ...shared };
  if (eventType !== VibratorEventType.CONTINUOUS) throw failed(`eventType must be 0 or 1, not ${eventType}`);
  const curve = points
    .map((point) => ({ timeMs: point.time, gain: point.intensity / 100, frequencyShift: point.frequency }))
    .sort((first, second) => first.timeMs - second.timeMs);
  return { type: 'continuous', ...shared, durationMs: duration, ...(curve.length > 0 && { curve }) };
}

/** Checks the pattern at once. What it returns fails as a phone does later. */
export function readPatternRequest(value: unknown, warn: (message: string) => void): () => Effect {
  const pattern = requireObject(value, 'pattern');
  requireNumber(pattern.time, 'pattern.time');
  if (!Array.isArray(pattern.events))
    throw invalid(`pattern.events must be an array, not ${shown(pattern.events)}`);
  requireEventCount(pattern.events.length);
  const defaulted: string[] = [];
  const events = Array.from(pattern.events, (item, index) =>
    readEvent(item, `pattern.events[${index}]`, (name) => defaulted.push(name)),
  );
  if (defaulted.length > 0)
    warn(t`${defaulted[0]} is missing. Its default plays here, but a phone throws 401, so give every field.`);
  if (events.length > EVENTS_PER_SLICE) {
    warn(
      t`A phone refuses a pattern of more than ${EVENTS_PER_SLICE} events, though it plays here. Use a file there.`,
    );
  }
  return () => ({ events: events.map(toHapticEvent) });
}
