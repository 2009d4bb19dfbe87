import { DEFAULT_FREQUENCY, type HapticEvent, type Side } from '../../effect/effect';
import { phrase, t } from '../../language/translate';
import { clamp } from '../../numbers';
import { OHOS_LIMITS } from '../../ohos/limits';
import type { Findings } from '../findings';
import { expectObject, mismatch, missing } from '../json/expect';
import type { Field } from '../json/field';
import { gathered, keysBeside } from '../other-keys';
import { type CurveContext, readCurve, usesPercentGains } from './read-curve';
import { PERCENT, readWhole, type WholeRule } from './values';

const DURATION: WholeRule = {
  min: 0,
  max: OHOS_LIMITS.durationMs,
  unit: 'ms',
  ifOver: phrase`Split the event in two.`,
};
const HE_TRANSIENT_FREQUENCY: WholeRule = { min: -50, max: 150, takesMinusOne: true };
const otherItemKeys = keysBeside('Event');
const otherEventKeys = keysBeside('Type', 'StartTime', 'RelativeTime', 'Index', 'Duration', 'Parameters');
const otherParameterKeys = keysBeside('Intensity', 'Frequency', 'Curve');

/** The events of a Pattern. Upstream's converter leaves out the Event wrapper that a device needs. */
export function unwrapEvents(items: Field[], findings: Findings): Field[] {
  const isBare = (item: Field): boolean => !item.get('Event').exists && item.get('Type').exists;
  const bare = items.find(isBare);
  if (bare) {
    findings.refuse(
      bare,
      t`A device refuses events that are not wrapped. Write each as {"Event": {...}}, or convert the file.`,
    );
  }
  return items.flatMap((item) => {
    if (isBare(item)) return item;
    if (!expectObject(item, findings, phrase`an Event`)) return [];
    return expectObject(item.get('Event'), findings, phrase`Type and Parameters`) ?? [];
  });
}

export function contextFor(events: Field[], findings: Findings, isHe: boolean): CurveContext {
  const hasPercentGains = usesPercentGains(events);
  if (hasPercentGains) {
    const curve = events.map((event) => event.get('Parameters').get('Curve')).find(({ exists }) => exists);
    findings.refuse(
      curve ?? 0,
      t`The curves give Intensity as 0 to 100, as OpenHarmony's converter writes it, and a device refuses that. Divide each by 100, or convert the file.`,
    );
  }
  return { findings, isHe, hasPercentGains };
}

function readType(field: Field, findings: Findings): HapticEvent['type'] | undefined {
  // A device's texts end at the first zero.
  const text = field.text?.split('\0')[0];
  const type = text?.trim().toLowerCase();
  if (type !== 'transient' && type !== 'continuous') {
    return findings.fail(field, mismatch(field, '"transient" or "continuous"'));
  }
  if (type !== text)
    findings.refuse(field, t`A device does not know ${field.shown}. Write exactly "${type}".`);
  return type;
}

function readFrequency(
  field: Field,
  isTransient: boolean,
  { findings, isHe }: CurveContext,
): number | undefined {
  if (isTransient && !field.exists) {
    findings.refuse(field, missing(field, t`a number from 0 to 100 (${DEFAULT_FREQUENCY} is assumed here)`));
    return DEFAULT_FREQUENCY;
  }
  const frequency = readWhole(field, findings, isTransient && isHe ? HE_TRANSIENT_FREQUENCY : PERCENT);
  return frequency === undefined ? undefined : clamp(frequency, 0, 100);
}

/** Reads what both formats share. It goes on past a bad field, so that every problem is found. */
export function readEvent(
  event: Field,
  startMs: number | undefined,
  side: Side,
  context: CurveContext,
): HapticEvent | undefined {
  const { findings, isHe } = context;
  const type = readType(event.get('Type'), findings);
  const duration = event.get('Duration');
  const durationMs = type === 'continuous' ? readWhole(duration, findings, DURATION) : undefined;
  if (isHe && durationMs === 0)
    findings.refuse(duration, t`An HE event lasts at least 1 ms. Lengthen or delete it.`);

  const parameters = expectObject(event.get('Parameters'), findings, phrase`Intensity and Frequency`);
  if (!parameters) return undefined;
  const intensity = readWhole(parameters.get('Intensity'), findings, PERCENT);
  const frequency = readFrequency(parameters.get('Frequency'), type === 'transient', context);
  const curve = type === 'continuous' && readCurve(parameters.get('Curve'), durationMs ?? Infinity, context);

  if (!type || startMs === undefined || intensity === undefined || frequency === undefined) return undefined;
  const isWrapped = typeof event.key === 'string';
  const others = gathered({
    Pattern: isWrapped ? otherItemKeys(event.parent) : undefined,
    Event: otherEventKeys(event),
    Parameters: otherParameterKeys(parameters),
  });
  if (type === 'transient') return { type, startMs, intensity, frequency, side, ...others };
  if (durationMs === undefined) return undefined;
  return { type, startMs, durationMs, intensity, frequency, side, ...(curve && { curve }), ...others };
}
