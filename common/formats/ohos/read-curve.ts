import { type CurvePoint, MAX_EFFECT_MS } from '../../effect/effect';
import { phrase, t } from '../../language/translate';
import { OHOS_LIMITS } from '../../ohos/limits';
import { plural } from '../../text';
import type { Findings } from '../findings';
import { expectList, expectObject, missing, numberIn } from '../json/expect';
import type { Field } from '../json/field';
import { gathered, keysBeside } from '../other-keys';
import { readNumber, readWhole, type WholeRule } from './values';

export interface CurveContext {
  findings: Findings;
  isHe: boolean;
  /** Upstream's converter writes a point's Intensity as 0..100 where a device wants 0..1. */
  hasPercentGains: boolean;
}

const POINT_TIME: WholeRule = { min: 0, max: MAX_EFFECT_MS, unit: 'ms' };
const OHOS_SHIFT: WholeRule = { min: -100, max: 100 };
const HE_SHIFT: WholeRule = { ...OHOS_SHIFT, takesMinusOne: true };
const otherPointKeys = keysBeside('Time', 'Intensity', 'Frequency');

/** True if every point's Intensity is a whole number up to 100 and several pass 1: one alone may be a slip. */
export function usesPercentGains(events: Field[]): boolean {
  let overOne = 0;
  for (const event of events) {
    if (event.get('Type').value === 'transient') continue;
    for (const point of event.get('Parameters').get('Curve').items()) {
      const gain = numberIn(point.get('Intensity')) ?? 0;
      if (!Number.isInteger(gain) || gain > 100) return false;
      if (gain > 1) overOne++;
    }
  }
  return overOne > 1;
}

function readGain(field: Field, { findings, hasPercentGains }: CurveContext): number | undefined {
  const number = readNumber(field, findings, phrase`a number from 0 to 1`);
  if (number === undefined) return undefined;
  // A device multiplies as a double and cuts, so 0.29 plays as 28.
  const percent = Math.trunc(hasPercentGains ? number : number * 100) + 0;
  if (percent >= 0 && percent <= 100) return percent / 100;
  return findings.fail(
    field,
    t`${number} is outside 0 to 1. A point's Intensity is a share of the event's, like 0.5.`,
  );
}

function readPoint(point: Field, durationMs: number, context: CurveContext): CurvePoint | undefined {
  const { findings, isHe } = context;
  if (!expectObject(point, findings, phrase`Time, Intensity and Frequency`)) return undefined;
  const time = point.get('Time');
  const intensity = point.get('Intensity');
  const frequency = point.get('Frequency');
  const timeMs = readWhole(time, findings, POINT_TIME);
  if (timeMs !== undefined && timeMs > durationMs) {
    findings.fail(
      time,
      t`${timeMs} is past the event's Duration of ${durationMs} ms. Count Time from the event's start.`,
    );
  }
  // The converter may leave out one of the two, which then changes nothing.
  let gain: number | undefined = 1;
  let frequencyShift: number | undefined = 0;
  if (intensity.exists || !frequency.exists) gain = readGain(intensity, context);
  else findings.refuse(intensity, missing(intensity, t`1 for no change`));
  if (frequency.exists) frequencyShift = readWhole(frequency, findings, isHe ? HE_SHIFT : OHOS_SHIFT);
  else findings.refuse(frequency, missing(frequency, t`0 for no change`));
  if (timeMs === undefined || gain === undefined || frequencyShift === undefined) return undefined;
  const Curve = otherPointKeys(point);
  return { timeMs, gain, frequencyShift, ...(Curve && gathered({ Curve })) };
}

function checkHeShape(fields: Field[], curve: CurvePoint[], durationMs: number, findings: Findings): void {
  curve.forEach(({ timeMs, gain }, index) => {
    const isLast = index === curve.length - 1;
    const refuse = (key: string, message: string): void => findings.refuse(fields[index].get(key), message);
    if (index === 0 && timeMs !== 0) refuse('Time', t`An HE curve starts at 0 ms. Add a point there.`);
    if (index > 0 && timeMs <= curve[index - 1].timeMs) {
      refuse('Time', t`In an HE curve each Time is later than the one before. Sort the points.`);
    }
    if (isLast && timeMs < durationMs && durationMs < Infinity) {
      refuse('Time', t`An HE curve ends at the event's Duration, ${durationMs} ms. Add a point there.`);
    }
    if ((index === 0 || isLast) && gain > 0)
      refuse('Intensity', t`An HE curve starts and ends silent. Set this to 0.`);
  });
}

/** `durationMs` is Infinity where the event's own could not be read. */
export function readCurve(field: Field, durationMs: number, context: CurveContext): CurvePoint[] | undefined {
  const { findings, isHe } = context;
  const { minPoints, maxPoints } = OHOS_LIMITS;
  if (!field.exists && !isHe) return undefined;
  if (!field.exists || field.value === null) {
    const remedy = isHe ? t`Add ${minPoints} to ${maxPoints} points.` : t`Remove it.`;
    findings.refuse(
      field,
      field.exists
        ? t`Curve is null, which a device refuses. ${remedy}`
        : t`Curve is missing, which a device refuses. ${remedy}`,
    );
    return undefined;
  }
  const fields = expectList(field, findings, phrase`${minPoints} to ${maxPoints} points`);
  if (!fields) return undefined;
  if (fields.length < minPoints || fields.length > maxPoints) {
    const remedy = fields.length > maxPoints ? t`Split the event in two.` : t`Add points.`;
    findings.exceed(
      field,
      t`The curve has ${plural(fields.length, 'point')}; a device takes ${minPoints} to ${maxPoints}. ${remedy}`,
    );
  }
  const curve = fields.map((point) => readPoint(point, durationMs, context));
  if (curve.length === 0 || !curve.every((point) => point !== undefined)) return undefined;
  if (isHe) checkHeShape(fields, curve, durationMs, findings);
  return curve.sort((first, second) => first.timeMs - second.timeMs);
}
