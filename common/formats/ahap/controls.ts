// An AHAP file changes its controls with single values and with curves, in any order, and these may overlap. They
// are sorted by start and laid on one track for each control, where a later change overwrites what is left of an
// earlier one.

import { type Track, valueAt } from '../../effect/track';
import { t } from '../../language/translate';
import { firstIndexWhere } from '../../numbers';
import type { Findings } from '../findings';
import { numberIn } from '../json/expect';
import type { Field } from '../json/field';
import { type Bounds, numberOr, SECONDS, SHARE } from '../json/lenient';
import { toMs } from '../units';

const OFFSET: Bounds = [-1, 1];

const CONTROLS = {
  HapticIntensityControl: { initial: 1, bounds: SHARE },
  HapticSharpnessControl: { initial: 0, bounds: OFFSET },
  HapticAttackTimeControl: { initial: 0, bounds: OFFSET },
  HapticDecayTimeControl: { initial: 0, bounds: OFFSET },
  HapticReleaseTimeControl: { initial: 0, bounds: OFFSET },
};
type ControlId = keyof typeof CONTROLS;

/** The dynamic parameters, which belong to the whole pattern. */
export type Controls = Record<ControlId, Track>;

/** Which of the known ids a field names. Ids for sound are passed over, and any other is warned of. */
export function knownId<Id extends string>(
  field: Field,
  ids: readonly Id[],
  findings: Findings,
): Id | undefined {
  const text = field.text?.trim().toLowerCase() ?? '';
  const id = ids.find((known) => known.toLowerCase() === text);
  if (!id && !text.startsWith('audio'))
    findings.warn(field, t`${field.shown} is unknown, and was ignored. Use one of ${ids.join(', ')}.`);
  return id;
}

const pointsOf = (curve: Field): Field[] => curve.get('ParameterCurveControlPoints').items();

/** Lofelt's and Meta's exporters count a point's time from the pattern's start. One curve alone cannot show that. */
function hasAbsolutePointTimes(curves: Field[]): boolean {
  const starts = curves.flatMap((curve) => {
    const first = pointsOf(curve).at(0);
    return first
      ? { curveMs: toMs(numberIn(curve.get('Time')) ?? 0), pointMs: toMs(numberIn(first.get('Time')) ?? 0) }
      : [];
  });
  return (
    starts.every(({ curveMs, pointMs }) => curveMs === pointMs) && starts.some(({ curveMs }) => curveMs > 0)
  );
}

/** The later change wins from its start, and until its first point the earlier value holds. */
function overwrite(track: Track, startMs: number, points: Track): void {
  const held = valueAt(track, startMs);
  track.length = firstIndexWhere(track, ({ timeMs }) => timeMs > startMs);
  track.push({ timeMs: startMs, value: held }, { timeMs: points[0].timeMs, value: held });
  for (const point of points) track.push(point);
}

export function readControls(entries: Field[], findings: Findings): Controls {
  const ids = Object.keys(CONTROLS) as ControlId[];
  const sources = entries.flatMap((entry) =>
    [entry.get('Parameter'), entry.get('ParameterCurve')].filter(({ exists }) => exists),
  );
  const curves = sources.filter((source) => pointsOf(source).length > 0);
  const isAbsolute = hasAbsolutePointTimes(curves);
  if (isAbsolute)
    findings.note(
      curves[0],
      t`The curves' points were read as counting from the pattern's start, as some exporters write them.`,
    );

  const changes = sources.flatMap((source) => {
    const id = knownId(source.get('ParameterID'), ids, findings);
    if (!id) return [];
    const { initial, bounds } = CONTROLS[id];
    const startSeconds = numberOr(source.get('Time'), findings, 0, SECONDS);
    const startMs = toMs(startSeconds);
    const valueOf = (field: Field): number =>
      numberOr(field.get('ParameterValue'), findings, initial, bounds);
    const points = pointsOf(source).map((point) => ({
      timeMs: Math.max(
        startMs,
        toMs(numberOr(point.get('Time'), findings, 0, SECONDS) + (isAbsolute ? 0 : startSeconds)),
      ),
      value: valueOf(point),
    }));
    if (source.get('ParameterValue').exists && points.length === 0)
      points.push({ timeMs: startMs, value: valueOf(source) });
    return points.length > 0
      ? { id, startMs, points: points.sort((first, second) => first.timeMs - second.timeMs) }
      : [];
  });

  const controls = Object.fromEntries(
    ids.map((id) => [id, [{ timeMs: 0, value: CONTROLS[id].initial }]]),
  ) as Controls;
  for (const { id, startMs, points } of changes.sort((first, second) => first.startMs - second.startMs))
    overwrite(controls[id], startMs, points);
  return controls;
}
