import { DEFAULT_FREQUENCY, type HapticEvent, sortedByStart } from '../../effect/effect';
import { eventFromTracks, steady, type Track } from '../../effect/track';
import { phrase, t } from '../../language/translate';
import { clamp } from '../../numbers';
import type { Findings } from '../findings';
import { type Content, isWithinEventLimit, metadataOf, type FormatReader } from '../format-reader';
import { expectList, numberIn } from '../json/expect';
import type { Field } from '../json/field';
import { type Bounds, numberOr, SECONDS } from '../json/lenient';
import { frequencyOfHz, toMs, toPercent } from '../units';

const ANY: Bounds = [-Infinity, Infinity];
const KNOWN_VERSION = 5;

const isOn = (field: Field): boolean => field.value === true || !!numberIn(field);

/** The slopes are ignored, since no public source says what they mean. */
function trackOf(
  modulation: Field,
  startSeconds: number,
  findings: Findings,
  toValue: (saved: number) => number,
): Track {
  return modulation
    .get('m_keyframes')
    .items()
    .map((keyframe) => ({
      timeMs: toMs(startSeconds + numberOr(keyframe.get('m_time'), findings, 0, [-SECONDS[1], SECONDS[1]])),
      value: toValue(numberOr(keyframe.get('m_value'), findings, 0, ANY)),
    }))
    .sort((first, second) => first.timeMs - second.timeMs);
}

/** A note without modulation is a transient. */
function readNote(note: Field, gain: number, findings: Findings): HapticEvent {
  const startSeconds = numberOr(note.get('m_startingPoint'), findings, 0, SECONDS);
  const startMs = toMs(startSeconds);
  const effect = note.get('m_hapticEffect');
  const amplitude = trackOf(effect.get('m_amplitudeModulation'), startSeconds, findings, (saved) =>
    clamp(saved * gain, 0, 1),
  );
  const shift = trackOf(
    effect.get('m_frequencyModulation'),
    startSeconds,
    findings,
    (hz) => frequencyOfHz(hz) - DEFAULT_FREQUENCY,
  );
  const tone = {
    intensity: amplitude.length ? 100 : toPercent(clamp(gain, 0, 1)),
    frequency: DEFAULT_FREQUENCY,
  };
  if (amplitude.length + shift.length === 0) return { type: 'transient', startMs, ...tone, side: 'both' };
  const endMs = toMs(
    startSeconds + numberOr(note.get('m_length'), findings, 0, [0, SECONDS[1] - startSeconds]),
  );
  return eventFromTracks(
    startMs,
    endMs,
    tone,
    amplitude.length ? [amplitude] : [],
    shift.length ? shift : steady(0),
  );
}

function read(root: Field, findings: Findings): Content | undefined {
  const version = root.get('m_version');
  if (numberIn(version) !== KNOWN_VERSION)
    findings.warn(
      version,
      t`Only version ${KNOWN_VERSION} is known, and the file was read as that. Check the result.`,
    );
  const vibration = root.get('m_vibration');
  const melodies = expectList(vibration.get('m_melodies'), findings, phrase`melodies`)?.filter(
    (melody) => !isOn(melody.get('m_mute')),
  );
  if (
    !melodies ||
    !isWithinEventLimit(
      melodies.reduce((sum, melody) => sum + melody.get('m_notes').length, 0),
      findings,
    )
  )
    return undefined;
  if (isOn(vibration.get('m_loop')))
    findings.note(vibration.get('m_loop'), t`The effect is marked to loop. One pass was read.`);
  for (const layer of [root.get('m_texture'), root.get('m_stiffness')]) {
    if (layer.get('m_melodies').length > 0)
      findings.note(layer, t`This layer runs over space, not time, and was left out.`);
  }

  const gainOf = (field: Field): number => numberOr(field.get('m_gain'), findings, 1, [0, 1000]);
  const overall = gainOf(root) * gainOf(vibration);
  const events = melodies.flatMap((melody) => {
    const gain = overall * gainOf(melody);
    return melody
      .get('m_notes')
      .items()
      .map((note) => readNote(note, gain * gainOf(note), findings));
  });
  const transients = events.filter(({ type }) => type === 'transient').length;
  const endMs = events.reduce(
    (latest, event) => Math.max(latest, event.startMs + (event.type === 'continuous' ? event.durationMs : 0)),
    0,
  );
  return {
    effect: { events: sortedByStart(events), ...metadataOf(root.get('m_description')) },
    figures: { events: events.length, transients, endMs },
  };
}

export const hapsReader: FormatReader = {
  format: 'haps',
  recognises: (root) => root.get('m_vibration').exists || root.get('m_version').exists,
  read,
};
