import { curveOf, type HapticEvent, sortedByStart } from '../../effect/effect';
import { steady, type Track, valueAt } from '../../effect/track';
import { phrase, t } from '../../language/translate';
import { clamp, lerp } from '../../numbers';
import { playedContinuous, playedTransient } from '../../target-models/core-haptics';
import { plural } from '../../text';
import type { Findings } from '../findings';
import {
  type Content,
  isWithinEventLimit,
  isWithinPointLimit,
  metadataOf,
  type FormatReader,
} from '../format-reader';
import { expectList } from '../json/expect';
import type { Field } from '../json/field';
import { numberOr, SECONDS, SHARE } from '../json/lenient';
import { toFrequency, toMs, toPercent } from '../units';
import { type Controls, knownId, readControls } from './controls';

/** Apple publishes no defaults for the first two. */
const DEFAULTS = {
  HapticIntensity: 1,
  HapticSharpness: 0.5,
  AttackTime: 0,
  DecayTime: 0,
  ReleaseTime: 0,
  Sustained: 1,
};
type Parameters = typeof DEFAULTS;
const PARAMETER_IDS = Object.keys(DEFAULTS) as (keyof Parameters)[];
const EVENT_TYPES = ['HapticTransient', 'HapticContinuous'] as const;
/** A ramp times a sloping control is no straight line, so it is given corners to bend at. */
const RAMP_SHARES = [0, 0.25, 0.5, 0.75, 1];

function readParameters(event: Field, findings: Findings): Parameters {
  const parameters = { ...DEFAULTS };
  for (const item of event.get('EventParameters').items()) {
    const id = knownId(item.get('ParameterID'), PARAMETER_IDS, findings);
    const field = item.get('ParameterValue');
    if (id)
      parameters[id] =
        typeof field.value === 'boolean'
          ? Number(field.value)
          : numberOr(field, findings, DEFAULTS[id], SHARE);
  }
  return parameters;
}

function ramp(fromMs: number, toMs: number, from: number, to: number): Track {
  return RAMP_SHARES.map((share) => ({
    timeMs: Math.round(lerp(fromMs, toMs, share)),
    value: lerp(from, to, share),
  }));
}

/** Attack, decay and release are on a scale that Apple does not publish. They are read as seconds. */
function envelopeOf(
  startMs: number,
  endMs: number,
  parameters: Parameters,
  controls: Controls,
): Track | undefined {
  const lengthMs = (name: 'Attack' | 'Decay' | 'Release'): number =>
    toMs(clamp(parameters[`${name}Time`] + valueAt(controls[`Haptic${name}TimeControl`], startMs), 0, 1));
  const isSustained = parameters.Sustained >= 0.5;
  const peakMs = Math.min(endMs, startMs + lengthMs('Attack'));
  const fallMs = isSustained ? lengthMs('Release') : Math.min(endMs - startMs, lengthMs('Decay'));
  if (peakMs === startMs && fallMs === 0) return undefined;
  const fallFromMs = isSustained ? endMs : peakMs;
  return [...ramp(startMs, peakMs, 0, 1), ...ramp(fallFromMs, fallFromMs + fallMs, 1, 0)];
}

function read(root: Field, findings: Findings): Content | undefined {
  const pattern = root.get('Pattern');
  const entries = expectList(pattern, findings, phrase`events`);
  if (!entries) return undefined;
  const sources = entries.map((entry) => entry.get('Event')).filter(({ exists }) => exists);
  if (!isWithinEventLimit(sources.length, findings)) return undefined;
  const controls = readControls(entries, findings);
  const patternControls = {
    gain: controls.HapticIntensityControl,
    frequencyShift: controls.HapticSharpnessControl.map(({ timeMs, value }) => ({
      timeMs,
      value: value * 100,
    })),
  };
  const events: HapticEvent[] = [];
  const figures = { events: 0, transients: 0, endMs: 0 };
  let enveloped: Field | undefined;
  let points = 0;

  for (const source of sources) {
    const type = knownId(source.get('EventType'), EVENT_TYPES, findings);
    if (!type) continue;
    const parameters = readParameters(source, findings);
    const tone = {
      intensity: toPercent(parameters.HapticIntensity),
      frequency: toFrequency(parameters.HapticSharpness),
    };
    const startSeconds = numberOr(source.get('Time'), findings, 0, SECONDS);
    const startMs = toMs(startSeconds);
    let endMs = startMs;
    if (type === 'HapticTransient') {
      events.push(playedTransient(startMs, tone, patternControls));
      figures.transients++;
    } else {
      const duration = source.get(
        source.get('Duration').exists && !source.get('EventDuration').exists ? 'Duration' : 'EventDuration',
      );
      endMs = toMs(startSeconds + numberOr(duration, findings, 0, [0, SECONDS[1] - startSeconds]));
      if (endMs === startMs)
        findings.warn(duration, t`A continuous event without a duration is silent. Add one, in seconds.`);
      const envelope = envelopeOf(startMs, endMs, parameters, controls);
      const releasedMs = parameters.Sustained >= 0.5 ? (envelope?.at(-1)?.timeMs ?? endMs) : endMs;
      const event = playedContinuous(startMs, releasedMs, tone, envelope ?? steady(1), patternControls);
      points += curveOf(event).length;
      if (!isWithinPointLimit(points, findings)) return undefined;
      if (envelope) enveloped ??= source;
      events.push(event);
    }
    figures.events++;
    figures.endMs = Math.max(figures.endMs, endMs);
  }

  const sounds = sources.filter((source) => /^audio/i.test(source.get('EventType').text ?? ''));
  if (sounds.length > 0)
    findings.note(sounds[0], t`Only the haptics were read, not the ${plural(sounds.length, 'audio event')}.`);
  if (enveloped)
    findings.warn(
      enveloped,
      t`Attack, decay and release were read as seconds, which is approximate. Use a curve for an exact shape.`,
    );
  const metadata = root.get('Metadata');
  return {
    effect: {
      events: sortedByStart(events),
      ...metadataOf(metadata.get('Description'), metadata.get('Created')),
    },
    figures,
  };
}

/** HE 1 has a top-level Pattern too, so the entries decide, and failing that, where the version is. */
function recognises(root: Field): boolean {
  const pattern = root.get('Pattern');
  if (!pattern.exists || root.get('PatternList').exists) return false;
  for (const entry of pattern.items()) {
    const event = entry.get('Event');
    if (event.get('EventType').exists || entry.get('ParameterCurve').exists || entry.get('Parameter').exists)
      return true;
    if (event.get('Type').exists || entry.get('Type').exists) return false;
  }
  return !root.get('Metadata').get('Version').exists;
}

export const ahapReader: FormatReader = { format: 'ahap', recognises, read };
