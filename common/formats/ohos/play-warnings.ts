// What a phone plays differently from how a valid file reads. Fitting mends each warning. A note tells of something
// that the format cannot avoid, or that depends on the phone.

import { type HapticEvent, slotEndMs } from '../../effect/effect';
import { hasSides } from '../../effect/raster';
import { phrase, t } from '../../language/translate';
import { slicesByCount, slicesOfHe, startsMotor, stopTimes } from '../../target-models/openharmony';
import { plural } from '../../text';
import type { Findings } from '../findings';
import type { Content } from '../format-reader';
import { numberIn } from '../json/expect';
import type { Field } from '../json/field';
import type { MeantTone } from '../parsed-file';

type FieldOf = (event: HapticEvent) => Field;

const FIT = phrase`Fit or convert the file`;

function warnOfStops({ effect, hePatterns }: Content, fieldOf: FieldOf, findings: Findings): void {
  const slices = hePatterns ? slicesOfHe(effect, hePatterns) : slicesByCount(effect.events);
  const cause = t`A phone with HD stops what is playing ${hePatterns ? t`when the next pattern starts` : t`at every 17th event`}`;
  const shortened: HapticEvent[] = [];
  for (const [event, stopMs] of stopTimes(slices)) {
    const lostMs = slotEndMs(event) - stopMs;
    if (stopMs <= event.startMs)
      findings.warn(fieldOf(event), t`${cause}, here at ${stopMs} ms, so this never plays. ${FIT}.`);
    else if (event.type === 'transient') shortened.push(event);
    else
      findings.warn(
        fieldOf(event),
        t`${cause}, so this ends at ${stopMs} ms, ${lostMs} ms early. ${FIT}, which splits it there.`,
      );
  }
  if (shortened.length > 0)
    findings.note(
      fieldOf(shortened[0]),
      t`${cause}, which shortens ${plural(shortened.length, 'transient')}, starting here.`,
    );
}

function warnOfSides(
  { effect: { events }, hePatterns, loneLeftChannel }: Content,
  fieldOf: FieldOf,
  findings: Findings,
): void {
  if (!hasSides(events) || loneLeftChannel) return;
  if (!hePatterns) {
    const pattern = fieldOf(events.find(({ side }) => side !== 'both') ?? events[0]).parent?.parent;
    const index = pattern?.parent?.get('Parameters').get('Index');
    findings.note(
      index ?? 0,
      t`OpenHarmony's own decoder ignores Index, and plays left and right on every motor. A maker's may differ.`,
    );
  } else if (!startsMotor(events)) {
    findings.warn(
      fieldOf(events[0]).get('Index'),
      t`No event has Index 0, so a phone starts no motor, though the call succeeds. ${FIT}, which writes Index 0.`,
    );
  }
}

/** A tap on a hum is usual, and passed over. What surprises is a long event that takes on its neighbour's strength. */
function noteFusing({ effect: { events } }: Content, fieldOf: FieldOf, findings: Findings): void {
  const fused = events.slice(1).filter((event, indexBefore) => {
    const before = events[indexBefore];
    if (before.type === 'transient' || event.type === 'transient' || before.intensity === event.intensity)
      return false;
    const overlapMs = slotEndMs(before) - event.startMs;
    return overlapMs > 0 && overlapMs < event.durationMs / 2;
  });
  if (fused.length > 0)
    findings.note(
      fieldOf(fused[0]),
      t`A phone without HD fuses an event with the one in which it starts, at that one's intensity. That changes ${plural(fused.length, 'event')}, starting here.`,
    );
}

const isShare = (value = 0): boolean => value > 0 && value < 1;

/** AHAP's scale is 0 to 1. Where all of a file's values look like that, its 1 means 100 too. */
function meantValues(fields: Field[], findings: Findings): (number | undefined)[] {
  const values = fields.map(numberIn);
  const areAllShares = values.some(isShare) && values.every((value = 0) => value <= 1);
  return values.map((value = 0, index) => {
    if (!isShare(value) && !(areAllShares && value === 1)) return undefined;
    const meant = Math.round(value * 100);
    findings.warn(
      fields[index],
      t`The scale is 0 to 100, and a phone reads ${value} as ${Math.trunc(value)}. Write ${meant}.`,
    );
    return meant;
  });
}

/** Gives the tones that the file's author must have meant, where they differ from what a phone reads. */
export function warnOfPlay(content: Content, eventFields: Field[], findings: Findings): MeantTone[] {
  const { events } = content.effect;
  const indexes = new Map(events.map((event, index) => [event, index]));
  const fieldOf: FieldOf = (event) => eventFields[indexes.get(event) ?? 0];
  for (const warn of [warnOfStops, warnOfSides, noteFusing]) warn(content, fieldOf, findings);
  const [intensities, frequencies] = ['Intensity', 'Frequency'].map((key) =>
    meantValues(
      eventFields.map((field) => field.get('Parameters').get(key)),
      findings,
    ),
  );
  return events.flatMap(({ intensity, frequency }, eventIndex) =>
    intensities[eventIndex] === undefined && frequencies[eventIndex] === undefined
      ? []
      : {
          eventIndex,
          intensity: intensities[eventIndex] ?? intensity,
          frequency: frequencies[eventIndex] ?? frequency,
        },
  );
}
